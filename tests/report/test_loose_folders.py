import framework
from framework.report.folders import read_folders


def test_folders_of_single_results_merge_into_one_algorithm(toy, tmp_path):
    for folder, seed in (("a/1", 1), ("b/1", 1), ("b/2", 2)):
        settings = {"budget": {"iterations": 5}, "tracking": False, "plots": False}
        framework.solve("swaps", "sorting", seed=seed, output_dir=tmp_path / folder, **settings)
    (comparison,) = read_folders([tmp_path / "a", tmp_path / "b"])
    assert [(run.algorithm, run.seed) for run in comparison.runs] == [("swaps", 1), ("swaps", 2)]
