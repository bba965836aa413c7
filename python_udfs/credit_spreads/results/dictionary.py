"""Prints docs/dictionary.md from the marts' YAML. Run by `make dictionary`."""

from credit_spreads.locations import project_folder
from credit_spreads.package_data import read_yaml
from credit_spreads.results.text_formats import escape_markdown


def data_dictionary() -> str:
    lines = [
        "# Data dictionary",
        "",
        "Generated from the YAML in `models/marts` by `make dictionary`.",
    ]
    for path in sorted((project_folder() / "models/marts").rglob("*.yml")):
        lines += ["", f"## {path.parent.name}"]
        for model in read_yaml(path)["models"]:
            lines += ["", f"### {model['name']}", "", escape_markdown(model["description"].strip())]
            lines += ["", "| Column | Type | Meaning |", "|---|---|---|"]
            lines += [
                f"| `{c['name']}` | {c['data_type']} | {escape_markdown(c['description'])} |"
                for c in model["columns"]
            ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    print(data_dictionary(), end="")
