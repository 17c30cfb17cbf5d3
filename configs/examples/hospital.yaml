# An invented hospital ward: an L in plan, uneven bays, and a top storey that is set back.
format_version: 1
id: hospital
state: existing
year_built: 1981
structure: rc_frame
occupancy: hospital
quality: good
condition: good
site: {code: NSR-10, city: Ibagué, soil: C, use_group: IV, allowable_soil_kpa: 250}
grid: {x_m: [5.4, 5.4, 4.2, 5.4], y_m: [5.5, 3, 5.5]}
storeys_m: [3.6, 3.2, 3.2]
voids:
  - {at: [C3-E4]}
  - {at: [D1-E3], storeys: 3}
floor_system: beams-and-slab
roof: slab
infill: attached
short_columns: false
loads: {dead_kpa: 6.0, live_kpa: 4.0, roof_dead_kpa: 4.5}
columns:
  - {section_mm: 400x400, fc_mpa: 21, fy_mpa: 420}
  - {storeys: 3, section_mm: 350x350}
beams:
  - {section_mm: 300x500, fc_mpa: 21, fy_mpa: 420}
limits: {keep_open: [B1-C1]}   # the ambulance entrance
