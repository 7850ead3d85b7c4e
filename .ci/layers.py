"""Fails if modules import each other in a circle, or if a crate depends on one that it must not know."""

import re
import sys
import tomllib
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# The modules directly in each of these folders must have an order.
LAYERED = [
    "services/callerid/src",
    "services/callerid/src/doors",
    "crates/telecom/src",
    "crates/telecom/src/stages",
    "crates/contacts/src",
]
WIRE = {"callerid-api", "prost", "tonic"}
FORBIDDEN = {"crates/contacts": WIRE | {"callerid-telecom"}, "crates/telecom": WIRE | {"callerid-contacts"}}

TOKEN = re.compile(r'//[^\n]*|r#".*?"#|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\'\\])\'|(::|\w+|\S)', re.DOTALL)

Module = tuple[str, ...]


def paths(source: str) -> Iterator[Module]:
    """Every path in the code, with `use` trees spelt out."""
    outer: list[Module] = []
    path: Module = ()
    previous = ""
    for token in filter(None, TOKEN.findall(source)):
        if token == "{":
            outer.append(path if previous == "::" else ())
        elif token == "}":
            outer.pop()
        elif token.isidentifier():
            path = (*(path if previous == "::" else outer[-1] if outer else ()), token)
            yield path
        previous = token


def module_of(file: Path, source_folder: Path) -> Module:
    parts = file.relative_to(source_folder).with_suffix("").parts
    return parts[:-1] if parts[-1] in ("mod", "lib") else parts


def absolute(path: Module, module: Module) -> Module:
    """A path from the crate's root, or nothing for one that does not lead out of its module."""
    ups = path.count("super")
    return path[1:] if path[0] == "crate" else module[:-ups] + path[ups:] if ups else ()


def imports(folder: Path) -> dict[str, set[str]]:
    """For each module directly in a folder, the others there that it names."""
    source_folder = next(it for it in [folder, *folder.parents] if it.name == "src")
    base = folder.relative_to(source_folder).parts
    graph: dict[str, set[str]] = {it.stem: set() for it in folder.iterdir()}
    # A name that the parent module passes on stands for the module that it comes from.
    parent = (folder / ("mod.rs" if base else "lib.rs")).read_text()
    passed_on = [tuple(word for word in path if word != "self") for path in paths(parent)]
    homes = {path[-1]: path[0] for path in passed_on if path and path[0] in graph} | {it: it for it in graph}
    for file in folder.rglob("*.rs"):
        module = module_of(file, source_folder)
        if module == base:
            continue
        for path in paths(file.read_text().split("#[cfg(test)]\nmod tests")[0]):
            target, own = absolute(path, module), module[len(base)]
            if len(target) > len(base) and target[: len(base)] == base:
                graph[own] |= {homes.get(target[len(base)], own)} - {own}
    return graph


def faults() -> Iterator[str]:
    for folder in LAYERED:
        try:
            TopologicalSorter(imports(ROOT / folder)).prepare()
        except CycleError as error:
            yield f"{folder}: a circle of imports: {' -> '.join(reversed(error.args[1]))}"
    for crate, forbidden in FORBIDDEN.items():
        manifest = tomllib.loads((ROOT / crate / "Cargo.toml").read_text())
        yield from (
            f"{crate} depends on {name}" for name in sorted(forbidden & set(manifest["dependencies"]))
        )
    for module, named in imports(ROOT / LAYERED[0]).items():
        if "server" in named and module != "cli":
            yield f"{LAYERED[0]}: {module} imports server, which only cli may"


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
