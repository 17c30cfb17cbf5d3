# An invented block of flats with walls, whose drawings give the reinforcement.
format_version: 1
id: flats
state: existing
year_built: 2003
structure: rc_walls
occupancy: residential
ductility: DMO
quality: good
condition: good
site: {code: NSR-10, city: Medellín, soil: C, use_group: I, allowable_soil_kpa: 300}
grid: {x_m: [5, 4, 4, 5], y_m: [4.5, 3.5, 4.5]}
storeys_m: [3.2, 2.8, 2.8, 2.8, 2.8, 2.8, 2.8, 2.8]
floor_system: beams-and-slab
roof: slab
infill: separated
short_columns: false
adjacent_gap_m: 3
loads: {dead_kpa: 5.8, live_kpa: 1.8, roof_dead_kpa: 4.2}
columns:
  - section_mm: 500x500
    fc_mpa: 28
    fy_mpa: 420
    fyt_mpa: 420
    reinforcement: {bars_x: 4, bars_y: 4, bar_mm: 22.2, tie_mm: 9.5, spacing_mm: 100, legs_x: 4, legs_y: 4}
  - storeys: 5-8
    section_mm: 450x450
    reinforcement: {bars_x: 4, bars_y: 4, bar_mm: 19.1, tie_mm: 9.5, spacing_mm: 100, legs_x: 4, legs_y: 4}
beams:
  - section_mm: 350x450
    fc_mpa: 28
    fy_mpa: 420
    fyt_mpa: 420
    reinforcement: {top: 4, top_mm: 22.2, top_span: 2, bottom: 4, bottom_mm: 19.1, bottom_end: 4, stirrup_mm: 9.5, spacing_mm: 90, spacing_mid_mm: 180, legs: 3}
walls:
  - at: [B1-C1, C4-D4, A2-A3, E2-E3]
    thickness_mm: 250
    fc_mpa: 28
    fy_mpa: 420
    fyt_mpa: 420
    reinforcement: {vertical_mm: 12.7, vertical_spacing_mm: 200, horizontal_mm: 12.7, horizontal_spacing_mm: 200, boundary_length_mm: 500, boundary_bars: 10, boundary_bar_mm: 22.2, hoop_spacing_mm: 100, hoop_legs: 3}
