"""The functions that take a school or its file: solve, evaluate, check, explain and bound."""

import contextlib
import math
import secrets
import warnings
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from time import perf_counter
from typing import TYPE_CHECKING

from numpy.typing import ArrayLike

from ilstq import arguments
from ilstq.analysis.bound import BoundSearch
from ilstq.analysis.check import impossibilities
from ilstq.analysis.counting import counted_bound
from ilstq.exact.presolve import presolved
from ilstq.explanation.stall import StallWatch
from ilstq.io.files import PathLike
from ilstq.model import limits
from ilstq.model.errors import InputError, real
from ilstq.model.impossible import Explanation, ImpossibleError
from ilstq.model.instance import Instance
from ilstq.model.scoring import Evaluation, score
from ilstq.model.timetable import Timetable
from ilstq.proofs import has_ortools, require_ortools
from ilstq.search import methods, parts, replan
from ilstq.search.budget import Budget
from ilstq.search.cp_sat import CpSat
from ilstq.search.edits import HeldEdits
from ilstq.search.fresh import fresh
from ilstq.search.open_end import OpenEnd, usual_seconds
from ilstq.search.result import History, Progress, Result
from ilstq.search.run import Run, StopRule
from ilstq.search.solver import search

if TYPE_CHECKING:
    from ilstq.explanation.explainer import Explainer
    from ilstq.proofs.school_model import CpSatModel

BOUND_SECONDS = 28.0
GUIDE_SHARE = 0.2  # of a bound's time, for the search that guides it
EXPLAIN_SECONDS = 60.0


def solve(
    instance: Instance | PathLike,
    method: str | methods.Method | None = None,
    *,
    time_limit: float | None = None,
    max_iterations: int | None = None,
    target: int | None = None,
    stop: StopRule | None = None,
    seed: int | None = None,
    workers: int = 1,
    initial: Timetable | PathLike | ArrayLike | None = None,
    keep: bool | int = False,
    weights: Mapping[str, int] | None = None,
    bound: bool = False,
    explain: bool | None = None,
    callback: Callable[[Progress], object] | None = None,
    on_best: Callable[[Timetable], object] | None = None,
    checkpoint: Callable[[Timetable], object] | None = None,
    perturbation: parts.Perturbation | None = None,
    descent: parts.Descent | None = None,
    acceptance: parts.Acceptance | None = None,
) -> Result:
    """Search for the best timetable. Ctrl-C ends the search and returns the best so far.

    Args:
        instance: A school, or its file.
        method: A name such as "sai" or "sai:temperature=0.5", an `Anneal` or an `ILS`. The
            default is "anneal", or "ils-tq" if a part is given.
        time_limit: Seconds, with set-up. Without it or `max_iterations`, the search goes on
            while it gains, for 1 to 60 s. It may be infinite. Of two limits, the tighter paces the
            search. If set-up takes more than half of it, the search still gets the other half.
        max_iterations: With a seed and no time limit, this makes the result repeat.
        target: Stop at a feasible timetable that costs this or less.
        stop: Stop when this returns true for the `Progress`. An object is copied for the run;
            a function or a bound method is not.
        seed: Drawn and reported if left out.
        workers: Threads for "anneal" and "cp-sat". The other methods use one.
        initial: A timetable to start from, perhaps of an earlier form of the school, or its
            file or matrix.
        keep: Move few lessons of `initial`. A number sets the cost of moving one. That cost
            steers the search, and is in no cost that is reported, nor in `target`. Lessons that
            were moved by hand in a workbook stay, unless no feasible timetable is found with them.
        weights: New weights for terms of the cost, such as `{"idle_periods": 5}`.
        bound: Work out a lower bound beside the search, and stop if the cost meets it.
        explain: Whether to look for a proof that no timetable exists, and for a remedy, if the
            search stalls on broken rules. That needs the extra `exact`. It keeps to `time_limit`,
            and otherwise adds a few seconds. By default, it adds none to `max_iterations`.
        callback: Gets the `Progress` at each new best and about ten times a second.
        on_best: Gets the `Timetable` at each new best, and last of all the one that is returned.
        checkpoint: Gets the best `Timetable` at intervals while the search runs, to save it. The
            longer that takes, the longer the interval.
        perturbation, descent, acceptance: Parts in place of the method's own.

    Raises:
        InputError: For bad input.
        ImpossibleError: For a school that counting proves impossible, before any search.
    """
    run = Run(
        perf_counter(),
        Budget(arguments.seconds(time_limit), arguments.iterations(max_iterations)),
        stop=fresh("stop", arguments.hook("stop", stop), share_methods=True),
        callback=arguments.hook("callback", callback),
    )
    name, recipe = methods.choose(method, perturbation, descent, acceptance)
    recipe = fresh("the method", recipe)
    seed = secrets.randbits(32) if seed is None else arguments.count("seed", seed, 0, 2**128)
    workers = arguments.count("workers", workers, 1, limits.WORKERS)
    if workers > 1 and isinstance(recipe, methods.ILS):
        warnings.warn(f"workers={workers} has no effect: an ILS uses one thread", stacklevel=2)
    if target is not None:
        run.target = real("target", target, 0, math.inf)
    keep, weights = arguments.keep(keep), arguments.weights(weights)
    if keep is not False and initial is None:
        raise InputError("keep needs initial: the timetable whose lessons should stay")

    searched = school = arguments.school(instance).with_weights(weights)
    require_possible(school, school.name if isinstance(instance, Instance) else instance)
    model = presolved(school)
    if time_limit is None and max_iterations is None:
        run.open_end = OpenEnd(school.lessons, run.seconds())
        run.budget = Budget(run.open_end.limit)
    start = None if initial is None else arguments.timetable(initial, school, lenient=True)
    held = None
    if start is not None and keep is not False:
        anchored, run.surcharge = replan.anchored(start, keep)
        held = HeldEdits(anchored, start, run, seed, workers)
        searched = held.school
    warn_of_idle_weights(searched, weights)
    run.on_best = _each_of(school, arguments.hook("on_best", on_best))
    save = arguments.hook("checkpoint", checkpoint)

    watch = None
    if explain is not False and has_ortools():
        limit = math.inf if time_limit is None else run.budget.seconds
        watch = StallWatch(run, partial(_explainer, school, workers), limit, school.lessons)
        if not isinstance(recipe, CpSat):  # it has no timetable at all until it has a feasible one
            run.stop = watch

    timed = time_limit is not None and math.isfinite(run.budget.seconds)
    seconds = run.seconds_left() if timed else BOUND_SECONDS
    with BoundSearch(model, seconds) if bound else contextlib.nullcontext() as bounding:
        counted = counted_bound(model)
        run.floor = lambda: bounding.value if bounding else counted
        run.checkpoint = _each_of(school, save, bounding.guide if bounding else None)
        fallback = held.witness if held else None
        timetable, evaluation = search(
            school, searched, recipe, run, seed, workers, start, fallback
        )
        is_cut_short = run.stopped in ("interrupted", "rule", "target")
        if bounding and evaluation.feasible and not is_cut_short:
            try:
                bounding.guide(timetable)
                bounding.wait(for_wishes=True)
            except KeyboardInterrupt:
                run.stopped = "interrupted"
    explanation = None
    if watch and not evaluation.feasible:
        has_time = bool(explain) or time_limit is not None or max_iterations is None
        explanation = watch.finish(timetable, has_time=has_time)
    with run.finishing():
        proven = max(bounding.value, run.lower_bound or 0) if bounding else run.lower_bound
        unavoidable = bounding.unavoidable(timetable) if bounding else {}
        changes = () if start is None else tuple(replan.changes(start, timetable))
        for note in held.undone(timetable) if held else ():
            warnings.warn(note, stacklevel=2)
    return Result(
        **vars(evaluation),
        timetable=replace(timetable, edits=()) if timetable.edits else timetable,
        method=name,
        seed=seed,
        runtime=run.elapsed(),
        iterations=run.iterations,
        evaluations=run.evaluations,
        history=History(run.history),
        stopped=run.stopped,
        lower_bound=proven,
        changes=changes,
        trace=tuple(run.trace),
        unavoidable=unavoidable,
        explanation=explanation,
    )


def _each_of(
    school: Instance, *hooks: Callable[[Timetable], object] | None
) -> Callable[[Timetable], object] | None:
    """One hook that calls all those that are given, with the timetable carried to the school."""
    given = [hook for hook in hooks if hook is not None]

    def call_each(timetable: Timetable) -> None:
        carried = timetable.carried_to(school)
        for hook in given:
            hook(carried)

    return call_each if given else None


def evaluate(
    instance: Instance | PathLike,
    timetable: Timetable | PathLike | ArrayLike,
    *,
    weights: Mapping[str, int] | None = None,
) -> Evaluation:
    """Score a timetable with the plain scorer, which names each violation."""
    weights = arguments.weights(weights)
    school = arguments.school(instance).with_weights(weights)
    warn_of_idle_weights(school, weights)
    return score(arguments.timetable(timetable, school, lenient=False))


def check(instance: Instance | PathLike) -> list[str]:
    """The reasons found why a school has no feasible timetable. None is no proof that it has."""
    school = arguments.school(instance)
    return [reason.message for reason in impossibilities(school, presolved(school))]


def explain(
    instance: Instance | PathLike, *, time_limit: float = EXPLAIN_SECONDS, workers: int = 1
) -> Explanation:
    """Say whether a school has a timetable, and if not, why not and what to change.

    It needs the extra `exact`. Ctrl-C ends the work and returns what is known.

    Args:
        instance: A school, or its file.
        time_limit: Seconds. It ends as soon as the school, or a changed form of it, is solved.
        workers: Threads for its searches.
    """
    deadline = perf_counter() + arguments.seconds(time_limit)
    workers = arguments.count("workers", workers, 1, limits.WORKERS)
    require_ortools("explain")
    school, explainer = arguments.school(instance), None
    try:
        explainer = _explainer(school, workers)
        explainer.work(deadline)
    except KeyboardInterrupt:
        found = explainer.explanation() if explainer else Explanation("unknown")
        return replace(found, interrupted=True)
    return explainer.explanation()


def _explainer(school: Instance, workers: int) -> "Explainer":
    from ilstq.explanation.explainer import Explainer  # it loads OR-Tools

    def is_feasible(progress: Progress) -> bool:
        return progress.feasible

    def first_feasible(changed: Instance, seconds: float, seed: int) -> Timetable:
        result = solve(
            changed, time_limit=seconds, stop=is_feasible, seed=seed, workers=workers, explain=False
        )
        if result.stopped == "interrupted":
            raise KeyboardInterrupt
        return result.timetable

    return Explainer(school, first_feasible)


def lower_bound(instance: Instance | PathLike, *, time_limit: float = BOUND_SECONDS) -> int:
    """A cost that no feasible timetable is below: the best such that is proven in time."""
    seconds = min(arguments.seconds(time_limit), arguments.MOST_SECONDS)
    school = arguments.school(instance)
    with BoundSearch(presolved(school), seconds) as bounding:
        return finish_bound(bounding, school, seconds)


def finish_bound(bounding: BoundSearch, school: Instance, seconds: float) -> int:
    """Guide a bound with the timetable of a short search, and wait for it."""
    if bounding.takes_guides and seconds > 0:
        budget = Budget(min(GUIDE_SHARE * seconds, usual_seconds(school.lessons)))
        run = Run(perf_counter(), budget, floor=lambda: bounding.value)
        with contextlib.suppress(InputError):  # a school that no search can hold still has a bound
            bounding.guide(search(school, school, methods.Anneal(), run, 0, 1, None)[0])
            if run.stopped == "interrupted":
                raise KeyboardInterrupt
    return bounding.wait()


def cp_sat_model(instance: Instance | PathLike) -> "CpSatModel":
    """Build a school's model for OR-Tools' CP-SAT, to add to and to solve. It needs `exact`."""
    require_ortools("cp_sat_model")
    from ilstq.proofs.school_model import CpSatModel

    return CpSatModel(arguments.school(instance))


def require_possible(school: Instance, place: object) -> None:
    """Raise with a line for each reason that counting finds why a school has no timetable."""
    if reasons := impossibilities(school, presolved(school)):
        lines = (f"{place}: no timetable exists: {reason}" for reason in reasons)
        raise ImpossibleError("\n".join(lines), reasons, partial(explain, school))


def warn_of_idle_weights(school: Instance, weights: Mapping[str, int]) -> None:
    """Warn of each weight whose term no rule of the school has."""
    for term in sorted(weights.keys() - {constraint.term for constraint in school.constraints}):
        message = f"the weight of {term} has no effect: {school.name} has no rule with that term"
        warnings.warn(message, stacklevel=3)
