import importlib.metadata
import multiprocessing
import os
import signal
import subprocess
import sys
import time

import psutil
import pytest

from torsionscope import analyse

LONG = """
import numpy, sys, torsionscope
try:
    torsionscope.analyse(numpy.random.default_rng(1).normal(size=(1500, 50)), dim=2, threads=1)
except KeyboardInterrupt:
    print("interrupted", flush=True)
    sys.stdin.read()
"""


def eventually(condition):
    deadline = time.monotonic() + 30
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return value


def ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGKILL])
def test_the_child_ends_with_the_call_and_leaves_no_file(how, tmp_path):
    with subprocess.Popen(
        [sys.executable, "-c", LONG], cwd=tmp_path, env={**os.environ, "TMPDIR": str(tmp_path), "PATH": ""},
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        child, = eventually(psutil.Process(python.pid).children)
        try:
            eventually(lambda: child.cpu_times().user > 0.2)
            python.send_signal(how)
            assert python.stdout.readline() == (b"interrupted\n" if how == signal.SIGINT else b"")
            eventually(lambda: ended(child))
        finally:
            if not ended(child):
                child.kill()
    assert not list(tmp_path.iterdir())


def test_it_works_after_a_fork(clouds):
    here = [analyse(cloud) for cloud in clouds]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        there = pool.map(analyse, clouds)
    assert [a.diagrams()[1].tolist() for a in there] == [a.diagrams()[1].tolist() for a in here]


def test_numpy_is_the_only_dependency():
    assert [need[:5] for need in importlib.metadata.requires("torsionscope") if "extra" not in need] == ["numpy"]
    code = "import sys, torsionscope; torsionscope.analyse([[0], [1]]).diagrams(); print(*sys.modules)"
    modules = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert "numpy" in modules and not modules & {"sklearn", "joblib", "pandas"}
