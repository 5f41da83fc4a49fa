"""The peer: the benchmark's cost as a compact OR-Tools CP-SAT model."""

from itertools import product

from ortools.sat.python import cp_model

import ilstq


class _Log(cp_model.CpSolverSolutionCallback):
    def __init__(self) -> None:
        super().__init__()
        self.curve: list[tuple[float, int]] = []

    def on_solution_callback(self) -> None:
        self.curve.append((self.wall_time, round(self.objective_value)))


def solve(
    school: ilstq.Instance, seconds: float, workers: int
) -> tuple[ilstq.Timetable | None, list[tuple[float, int]]]:
    """The best timetable found, and the time and objective of each solution on the way."""
    model, days, cost = cp_model.CpModel(), school.week.by_day, []
    meets = [[model.new_bool_var("") for _ in school.week.open] for _ in school.requirements]
    for each, x in zip(school.requirements, meets, strict=True):
        model.add(sum(x) == each.lessons)
        doubles = []
        for day in days:
            model.add(sum(x[slot] for slot in day) <= each.max_per_day)
            today = {slot: model.new_bool_var("") for slot in day[:-1] if each.doubles}
            for slot in day if today else ():
                model.add(today.get(slot - 1, 0) + today.get(slot, 0) <= x[slot])
            doubles += today.values()
        cost.append(missing := model.new_int_var(0, each.doubles, ""))
        model.add(missing + sum(doubles) >= each.doubles)

    for constraint in school.constraints:
        if isinstance(constraint.rule, ilstq.rules.Unavailable):
            model.add_bool_and(
                ~meets[member][slot]
                for member, slot in product(constraint.members, constraint.slots)
            )
    for resource, members in school.attends.items():
        for slot in school.week.open:
            model.add_at_most_one(meets[member][slot] for member in members)
        if resource.kind != "teacher" or not members:
            continue
        works = []
        for day in days:
            # One span of presence for each day worked: its idle periods are those without a lesson.
            spans = {(a, b): model.new_bool_var("") for a in day for b in day if a <= b}
            model.add_at_most_one(spans.values())
            works += spans.values()
            for slot in day:
                idle = model.new_bool_var("")
                present = sum(span for (a, b), span in spans.items() if a <= slot <= b)
                model.add(sum(meets[member][slot] for member in members) + idle == present)
                cost.append(3 * idle)
        lessons = sum(school.requirements[member].lessons for member in members)
        model.add(sum(works) >= -(-lessons // len(days[0])))
        cost.append(9 * sum(works))
    model.minimize(sum(cost))

    solver, log = cp_model.CpSolver(), _Log()
    solver.parameters.max_time_in_seconds, solver.parameters.num_workers = seconds, workers
    if solver.solve(model, log) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None, []
    slots = [[slot for slot, chosen in enumerate(x) if solver.value(chosen)] for x in meets]
    return ilstq.Timetable.from_slots(school, slots), log.curve
