"""The work items that a take-off measures and a price book must price."""

from typing import NamedTuple


class Item(NamedTuple):
    unit: str
    chapter: str
    title: str


# Concrete items take their grade in MPa as a suffix: "concrete_column_28".
ITEMS = {
    "demolition_concrete": Item("m3", "demolition", "Break out concrete, keeping its bars, and cart it away"),
    "demolition_ground_slab": Item("m2", "demolition", "Break out the ground slab and cart it away"),
    "demolition_masonry": Item("m2", "demolition", "Take down masonry and cart it away"),
    "roughening": Item("m2", "demolition", "Strip the plaster and roughen existing concrete"),
    "shoring": Item("m", "demolition", "Prop an existing beam"),
    "excavation": Item("m3", "earthworks", "Excavate in the open"),
    "excavation_inside": Item("m3", "earthworks", "Excavate by hand inside a building"),
    "backfill": Item("m3", "earthworks", "Backfill and compact"),
    "spoil": Item("m3", "earthworks", "Cart away surplus soil"),
    "blinding": Item("m2", "concrete", "Lean concrete blinding, 50 mm"),
    "concrete_footing": Item("m3", "concrete", "Concrete in footings and tie beams"),
    "concrete_column": Item("m3", "concrete", "Concrete in columns"),
    "concrete_beam": Item("m3", "concrete", "Concrete in beams"),
    "concrete_wall": Item("m3", "concrete", "Concrete in walls"),
    "concrete_jacket": Item("m3", "concrete", "Concrete in jackets and collectors"),
    "formwork_footing": Item("m2", "formwork", "Formwork to footings and tie beams"),
    "formwork_column": Item("m2", "formwork", "Formwork to columns"),
    "formwork_beam": Item("m2", "formwork", "Formwork to beams"),
    "formwork_wall": Item("m2", "formwork", "Formwork to walls"),
    "rebar": Item("kg", "reinforcement", "Reinforcing bars, cut, bent and fixed"),
    "dowel": Item("each", "reinforcement", "Drill up to 250 mm and bond a dowel (bar measured apart)"),
    "deep_dowel": Item("each", "reinforcement", "Drill through a member and bond a bar (bar measured apart)"),
    "ground_slab": Item("m2", "finishes", "Rebuild the ground slab and its floor finish"),
    "masonry": Item("m2", "finishes", "Rebuild masonry, plastered and painted"),
    "masonry_joint": Item(
        "m", "finishes", "Cut and seal a joint between masonry and frame, and restrain the panel"
    ),
    "plaster_and_paint": Item("m2", "finishes", "Plaster and paint new concrete"),
    "floor_finish": Item("m2", "finishes", "Make good the floor finish"),
}
