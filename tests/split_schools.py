"""Random schools with splits, as the lines of their tables."""

WISHES = [
    "no gaps¦{who}¦¦¦¦¦¦40",
    "early start¦{who}¦¦¦¦¦¦20",
    "even days¦{who}¦¦¦¦¦¦10",
    "spread over the week¦{who}¦¦¦¦¦¦15",
    "lunch¦{who}¦¦* 2-3¦¦¦¦",
    "lunch¦{who}¦¦* 3-4¦¦¦¦7",
    "unavailable¦{who}¦¦* 2¦¦¦¦",
    "unavailable¦{who}¦hard¦Mon¦¦¦¦2",
    "in a row¦{who}¦hard¦¦1¦¦quadratic¦3",
    "working days¦{who}¦¦¦2¦¦step¦5",
    "workload¦{who}¦¦¦6¦¦¦1",
    "per day¦{who}¦¦¦2¦class¦¦4",
    "ends day¦{who}¦¦¦¦¦¦6",
]


def tables(rng):
    """Classes with splits that cross, nest and share options. Most of the splits are tied."""
    classes = ["A", "B", "C"][: rng.randint(1, 3)]
    groups, options = ["class¦split into¦made of", f"Year¦¦{' + '.join(classes)}"], []
    lessons = ["class¦teacher¦subject¦lessons¦doubles¦tags"]
    rules = ["rule¦class¦tag¦slots¦max¦each¦penalty¦weight"]

    def teach(whom, count, tag=""):
        tags = " + ".join(filter(None, [tag, rng.choice(["", "", "hard"])]))
        doubles = rng.choice([0, 0, count // 2])
        lessons.append(f"{whom}¦T{len(lessons)}¦S{len(lessons)}¦{count}¦{doubles}¦{tags}")

    teach("Year", 1, "hard")
    for name in classes:
        teach(name, rng.randint(1, 4))
    for block in range(rng.randint(1, 4)):
        whom = " + ".join(rng.sample(classes, rng.randint(1, len(classes))))
        own = [f"O{block}{letter}" for letter in "abc"[: rng.randint(2, 3)]]
        shared = []
        match rng.randrange(8):
            case 0:
                whom = "Year"
            case 1 if options:
                whom = rng.choice(options)
            case 2 if options:
                shared = [options[-1]]
        groups.append(f"{whom}¦{' + '.join(own + shared)}")
        is_tied, count = rng.random() < 0.7, rng.randint(1, 2)
        for option in own:
            teach(option, count if is_tied else rng.randint(1, 3), f"block{block}")
        rules += [f"together¦¦block{block}"] * is_tied
        options += own
    if rng.random() < 0.3:
        teach(" + ".join(rng.sample(options, 2)), 1)
    for wish in rng.sample(WISHES, 6):
        rules.append(wish.format(who=rng.choice(["*", "*", "Year", "A", rng.choice(options)])))
    found = {"lessons": lessons, "groups": groups, "rules": rules}
    return {"week": "setting¦value\nversion¦2\ndays¦4\nperiods¦5"} | {
        n: "\n".join(found[n]) for n in found
    }


def slots(school, rng, tied=1.0):
    """Random slots, which each lesson of a tied split shares with the chance `tied`."""
    ties = {rule.tags[0]: [] for rule in school.rules if type(rule).__name__ == "Together"}
    found = []
    for each in school.requirements:
        own = rng.sample(school.week.open, each.lessons)
        for tag in ties.keys() & each.tags:
            ties[tag] = ties[tag] or own
            own = ties[tag] if rng.random() < tied else own
        found.append(own)
    return found
