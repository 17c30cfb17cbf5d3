"""The bundled example book, and its wording in both languages."""

from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from configs.prices.book import PriceBook


@cache
def _example() -> dict[str, Any]:
    text = files("configs.prices").joinpath("example.yaml").read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def example_book() -> PriceBook:
    example = _example()

    def origin(source: str) -> dict[str, Any]:
        return {
            "source": example["sources"][source]["text"][0],
            "estimate": example["sources"][source]["estimate"],
        }

    def sourced(source: str) -> dict[str, Any]:
        return origin(source) | {"date": example["date"]}

    def ingredient(resource: str, figures: list[float]) -> dict[str, Any]:
        return {"resource": resource} | dict(
            zip(("quantity", "waste_percent", "output"), figures, strict=False)
        )

    return PriceBook.model_validate(
        {
            "title": example["title"][0],
            "currency": example["currency"],
            "example": True,
            "tax_base": example["tax_base"],
            "rates": {
                name: {"percent": percent} | sourced(source)
                for name, (percent, source) in example["rates"].items()
            },
            "resources": [
                {"code": code, "description": english, "kind": kind, "unit": unit, "price": price}
                | sourced(source)
                for kind, resources in example["resources"].items()
                for code, (unit, price, source, english, _) in resources.items()
            ],
            "items": [
                {"code": code, "unit": item["is"][0], "description": item["is"][1]}
                | {"ingredients": [ingredient(*use) for use in item["uses"].items()]}
                | origin("ours")
                for code, item in example["items"].items()
            ],
            "other_costs": [
                {
                    "code": code,
                    "description": english,
                    "basis": basis,
                    "value": value,
                    "applies_to": applies_to,
                }
                | sourced("ours")
                for code, (basis, value, applies_to, english, _) in example["other_costs"].items()
            ],
            "exclusions": [english for english, _ in example["exclusions"]],
        }
    )


@cache
def _spanish() -> dict[str, str]:
    example = _example()
    rows = [
        example["title"],
        *example["units"].items(),
        *example["exclusions"],
        *example["other_costs"].values(),
        *(source["text"] for source in example["sources"].values()),
        *(item["is"] for item in example["items"].values()),
        *(resource for resources in example["resources"].values() for resource in resources.values()),
    ]
    return {row[-2]: row[-1] for row in rows}


@cache
def _english() -> dict[str, str]:
    return {spanish: english for english, spanish in _spanish().items()}


def worded(text: str, lang: str) -> str:
    """A text that a book took unchanged from the example, in either language. Any other comes back as is."""
    return (_spanish() if lang == "es" else _english()).get(text, text)
