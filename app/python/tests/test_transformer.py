import pickle

import joblib
import numpy as np
import pytest
from distributed import Client, LocalCluster
from sklearn.base import clone
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer

from torsionscope import Note, Persistence


@pytest.mark.parametrize("n_jobs", [None, 2])
def test_each_cloud_gets_its_diagrams(n_jobs, clouds, agrees):
    transformer = pickle.loads(pickle.dumps(clone(Persistence(dim=2, field=3, n_jobs=n_jobs, threshold=2))))
    results = transformer.fit_transform(clouds)
    assert len(results) == len(clouds)
    for cloud, diagrams in zip(clouds, results):
        agrees(diagrams, dim=2, field=3, points=cloud, max_edge_length=2)


def test_the_field_matters(rp2):
    alive = [np.isinf(Persistence(field=p, threshold=0.8).transform([rp2])[0][1]).sum() for p in (2, 3)]
    assert alive == [1, 0]


def test_notes_and_errors_name_the_cloud(clouds):
    with pytest.warns(Note, match="cloud 1: farthest-point subsample"):
        Persistence(n_jobs=2, subsample=21).transform(clouds[:2])
    with pytest.raises(ValueError, match="cloud 1: .*finite"):
        Persistence(n_jobs=2).transform([clouds[0], [[np.inf]]])
    with pytest.raises(ValueError, match="a list of clouds"):
        Persistence().transform(clouds[0])


def test_under_a_delay_each_row_is_a_signal(agrees):
    signals = np.random.default_rng(3).normal(size=(2, 30))
    with pytest.warns(Note, match="27 points kept"):
        results = Persistence(delay=(2, 3)).transform(signals)
    agrees(results[1], points=np.c_[signals[1, :-3], signals[1, 3:]])


def longest(results):
    return [[np.ptp(diagrams[1].clip(max=9), axis=1).max(initial=0)] for diagrams in results]


def test_a_search_sets_a_flag_in_a_pipeline():
    random = np.random.default_rng(2)
    blobs = random.normal(size=(4, 30, 2))
    circles = blobs / np.linalg.norm(blobs, axis=2, keepdims=True) * 3
    pipeline = make_pipeline(Persistence(), FunctionTransformer(longest), LogisticRegression())
    search = GridSearchCV(pipeline, {"persistence__threshold": [0.01, 10]}, cv=2, error_score="raise")
    search.fit(np.concatenate([blobs, circles]), [0] * 4 + [1] * 4)
    assert search.best_params_ == {"persistence__threshold": 10} and search.best_score_ == 1
    assert "threshold=10" in repr(search.best_estimator_[0])


def test_on_a_dask_cluster(clouds, agrees, tmp_path):
    cluster = LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", local_directory=str(tmp_path), dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},  # its health checks are served even with no dashboard
    )
    with cluster, Client(cluster) as client, joblib.parallel_backend("dask"):
        results = Persistence(n_jobs=2).fit_transform(clouds * 4)
        done = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len(done) == 2 and all(done.values()) and len(results) == 4 * len(clouds)
    for cloud, diagrams in zip(clouds * 4, results):
        agrees(diagrams, points=cloud)
