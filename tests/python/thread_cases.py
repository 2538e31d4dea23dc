"""Threads and interruptions. No search here would end by itself, so a test that passes has stopped one."""

import pytest

PRELUDE = """
    import _thread, gc, math, os, signal, threading, time, traceback
    import bap, rcpp
    from samples import *

    def endless_pricer(problem, budget):
        while not budget.exhausted():
            budget.spend(0.01)
        return bap.Pricing()

    def delegate(problem, budget):
        return rcpp.basin_hopping().pack(problem, budget)

    class Doubter(rcpp.Refuter):
        def refutes(self, problem, budget):
            return rcpp.counting_and_pruning().refutes(problem, budget)

    def shared_rows(pricers):
        return bap.Model([bap.exactly(1)] * 7, [bap.Subproblem([each], least_cost=1) for each in pricers], integral_costs=True)

    forever = {"time_limit": math.inf}
"""

SEARCHES = [
    "rcpp.solve(mixed_rings(), threads=2, **forever, **more)",
    "rcpp.solve(mixed_rings(), threads=4, packers=[delegate], refuters=[Doubter()], **forever, **more)",
    "rcpp.solve(rcpp.Instance(Round(9), mixed_rings().types), threads=2, **forever, **more)",
    "rcpp.fit('circle:1', [(70, 1)], seeks_smallest=True, **forever, **more)",
    "bap.solve(shared_rows([lambda *a: endless_pricer(*a), endless_pricer]), pricing_threads=2, **more)"]


@pytest.mark.parametrize("search", [*SEARCHES, "rcpp.make_oracle('circle:11', [1]).ask([101], rcpp.Budget())"])
def test_ctrl_c_raises_keyboard_interrupt_and_the_next_search_works(script, search):
    assert script(PRELUDE + f"""
    more = {{}}
    for press in (lambda: os.kill(os.getpid(), signal.SIGINT), _thread.interrupt_main):
        threading.Timer(0.3, press).start()  # which can only run because the search has released the GIL
        try:
            {search}
        except KeyboardInterrupt:
            print("interrupted")
    print(rcpp.solve(tens()).stopped_by, signal.set_wakeup_fd(-1))
    """).split() == ["interrupted", "interrupted", "proof", "-1"]


@pytest.mark.parametrize("search", SEARCHES[:3] + SEARCHES[4:])
def test_an_event_ends_a_search_on_another_thread_with_its_best_result(script, search):
    assert script(PRELUDE + f"""
    more = {{"interrupt": threading.Event()}}
    worker = threading.Thread(target=lambda: print({search}.stopped_by))
    worker.start()
    time.sleep(0.3)
    more["interrupt"].set()
    worker.join()
    """) == "interrupt\n"


def test_a_handler_of_ones_own_keeps_the_plan_and_an_earlier_wakeup_descriptor_gets_the_signal(script):
    assert script(PRELUDE + """
    reader, writer = os.pipe2(os.O_NONBLOCK)
    signal.set_wakeup_fd(writer)
    signal.signal(signal.SIGINT, lambda *_: print("handled"))
    threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
    print(rcpp.solve(mixed_rings(), **forever).stopped_by, list(os.read(reader, 9)), signal.set_wakeup_fd(-1) == writer)
    """) == "handled\ninterrupt [2] True\n"


def test_plugins_on_several_threads_give_our_own_plan_and_may_raise_at_any_call(script):
    assert script(PRELUDE + """
    import itertools
    threads = set()

    def counted(fails_at):
        calls = itertools.count(1)
        def pack(problem, budget):
            threads.add(threading.get_ident())
            if next(calls) >= fails_at:
                raise KeyError("mine")
            return delegate(problem, budget)
        return pack

    runs = [rcpp.solve(mixed_rings(), threads=4, work_limit=100, packers=[counted(math.inf)]).plan for _ in range(2)]
    assert runs[0] == runs[1] and rcpp.check(runs[0]).valid
    for fails_at in range(1, 60, 4):
        try:
            rcpp.solve(mixed_rings(), threads=4, packers=[counted(fails_at)], **forever)
        except KeyError as error:
            assert traceback.extract_tb(error.__traceback__)[-1].name == "pack"
        gc.collect()
    print(len(threads) > 1 or len(os.sched_getaffinity(0)) == 1)
    """) == "True\n"


def test_parallel_pricers_may_raise_and_one_object_is_never_called_twice_at_once(script):
    assert script(PRELUDE + """
    class Careful(Listed):
        calls, is_busy, fails_at = 0, False, math.inf

        def price(self, problem, budget):
            assert not self.is_busy
            self.is_busy, self.calls = True, self.calls + 1
            time.sleep(0.0005)
            self.is_busy = False
            if self.calls >= self.fails_at:
                raise KeyError("mine")
            return super().price(problem, budget)

    for fails_at in [math.inf, 1, 2, 5]:
        shared, other = Careful(pairs_and_singles(7)), Careful(pairs_and_singles(7))
        other.fails_at = fails_at
        try:
            print(bap.solve(shared_rows([shared, other, shared]), pricing_threads=3).objective)
        except KeyError:
            print("raised")
    """).split() == ["4.0", "raised", "raised", "raised"]


def test_searches_run_side_by_side_and_one_inside_another(script):
    assert script(PRELUDE + """
    from concurrent.futures import ThreadPoolExecutor

    def nested(problem, budget):
        return rcpp.fit(problem.region, [(1, each) for each in problem.radii], work_limit=30, threads=2).circles

    def search(seed):
        size = rcpp.fit(Round(1), [(2, 1)], seeks_smallest=True, work_limit=2, threads=2).size
        return round(size), rcpp.solve(tens(), packers=[nested], seed=seed, threads=2, work_limit=600).plan.containers_used

    with ThreadPoolExecutor(3) as pool:
        print(set(pool.map(search, range(3))))
    """) == "{(2, 10)}\n"


LOOPING = """
    def loop(problem, budget):
        while True:
            pass
"""
STUCK = ["rcpp.solve(mixed_rings(), threads=4, packers=[loop], **forever)",
         "bap.solve(shared_rows([lambda *a: loop(*a), lambda *a: loop(*a), loop]), pricing_threads=3)"]


@pytest.mark.parametrize("search", STUCK)
def test_ctrl_c_ends_plugins_that_loop_on_other_threads(script, search):
    assert script(PRELUDE + LOOPING + f"""
    threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
    try:
        {search}
    except KeyboardInterrupt:
        print(rcpp.solve(tens(), packers=[delegate], threads=4).stopped_by)
    """) == "proof\n"


@pytest.mark.parametrize("search", SEARCHES[1:3] + SEARCHES[4:] + STUCK + [
    "[rcpp.make_oracle('circle:9', [1]) for _ in iter(int, 1)]"])
def test_python_exits_cleanly_while_a_daemon_thread_searches(script, search):
    assert script(PRELUDE + LOOPING + f"""
    more = {{"on_progress": lambda progress: None}}
    threading.Thread(target=lambda: print({search}), daemon=True).start()
    time.sleep(0.7)
    print("done")
    """) == "done\n"
