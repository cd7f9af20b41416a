"""Plain Python is slow, so CI checks the indices of only some of the built-in algorithms."""

INDEX_CHECK = " keeps its indices in range"
IN_CI = ("sisr", "ma")


def pytest_collection_modifyitems(config, items):
    def is_left_out(item):
        check = str(getattr(item, "callspec", None) and item.callspec.params.get("check"))
        name, is_index_check, rest = check.partition(INDEX_CHECK)
        return is_index_check and " on " in rest and name not in IN_CI

    if not config.getoption("keyword"):  # `-k indices` runs them all.
        config.hook.pytest_deselected(items=[item for item in items if is_left_out(item)])
        items[:] = [item for item in items if not is_left_out(item)]
