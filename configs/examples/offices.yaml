# An invented office block, fully surveyed, so that it can be cleared.
id: offices
state: existing
year_built: 2015
structure: rc_frame
occupancy: office
ductility: DMI
quality: good
condition: good
irregularities: []
site: {code: NSR-10, city: Barranquilla, soil: C, use_group: I, allowable_soil_kpa: 250}
grid: {x_m: [5, 5, 5], y_m: [5, 5]}
storeys_m: [3.2, 3.2]
floor_system: beams-and-slab
slab_span: two-way
slab_mm: 140
roof: slab
infill: separated
short_columns: false
loads: {dead_kpa: 7.0, live_kpa: 2.0, roof_dead_kpa: 5.5, roof_live_kpa: 2.0}
columns:
  - section_mm: 400x400
    fc_mpa: 28
    fy_mpa: 420
    fyt_mpa: 420
    reinforcement: {bars_x: 3, bars_y: 3, bar_mm: 19.1, tie_mm: 9.5, spacing_mm: 100, spacing_mid_mm: 160, legs_x: 3, legs_y: 3}
beams:
  - section_mm: 300x450
    fc_mpa: 28
    fy_mpa: 420
    fyt_mpa: 420
    reinforcement: {top: 4, top_mm: 19.1, top_span: 2, bottom: 3, bottom_mm: 19.1, bottom_end: 3, stirrup_mm: 9.5, spacing_mm: 100, spacing_mid_mm: 180}
foundation:
  footings:
    - {at: [A1-D3], size_m: 1.9x1.9, thickness_mm: 450, depth_m: 1.5, fc_mpa: 21, fy_mpa: 420, bottom_x_mm: 15.9@175, bottom_y_mm: 15.9@175}
  tie_beams:
    - {at: [A1-D3], section_mm: 300x300, fc_mpa: 21, fy_mpa: 420, bars: 4, bar_mm: 15.9, hoops_mm: 9.5@150}
