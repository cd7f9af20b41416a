"""Every public name says what it is, what it takes and what it returns."""

import importlib.util
import re
from pathlib import Path

import pytest

griffe = pytest.importorskip("griffe")

DOCS = Path(__file__).parents[2] / "docs"
spec = importlib.util.spec_from_file_location("reference", DOCS / "site" / "reference.py")
reference = importlib.util.module_from_spec(spec)
spec.loader.exec_module(reference)

MODULES = [
    module
    for page in sorted(DOCS.glob("reference/*.md"))
    for module in reference.MARKER.findall(page.read_text(encoding="utf-8"))
]


def described(item, *kinds):
    sections = [section for section in reference.sections(item) if section.kind.value in kinds]
    return {entry.name.lstrip("*") for section in sections for entry in section.value}


def faults(name, item):
    if not item.docstring:
        yield f"{name} has no docstring"
    elif item.is_function:
        taken = {argument.name for argument in reference.arguments(item)}
        for argument in sorted(taken ^ described(item, "parameters")):
            yield f"{name}: the signature and Args disagree on {argument}"
        has_result = str(item.returns) not in ("None", "NoReturn")
        if has_result and not re.search(r"^(Returns|Yields):", item.docstring.value, re.MULTILINE):
            yield f"{name} does not say what it returns"
    elif item.is_class:
        members = reference.public_members(item)
        known = described(item, "parameters", "attributes")
        known |= {member for member in members if members[member].docstring}
        known |= {member for base in item.mro() for member in base.members}
        for argument in reference.arguments(item):
            if argument.name not in known:
                yield f"{name} does not describe its argument {argument.name}"
        for member_name, member in members.items():
            if member.is_function:
                yield from faults(f"{name}.{member_name}", member)
            elif member_name not in known:
                yield f"{name} does not describe its attribute {member_name}"


@pytest.mark.parametrize("module", MODULES)
def test_public_names_document_their_arguments_and_results(module):
    objects = reference.public_objects(module)
    assert objects
    found = [fault for name, item in objects.items() for fault in faults(name, item)]
    assert not found, "\n".join(found)
