# Model-computed from the standard. A value that starts with = is the arithmetic that gives it.
examples:
  detail.notch:
    given: {detailing.notched_at_bearing: true}
    cases:
      - {verdict: note}

  detail.low-hanger:
    given: {detailing.hanger_in_lower_half: true}
    cases:
      - {verdict: note}

  detail.full-depth-plates:
    given: {detailing.full_depth_plates: true}
    cases:
      - {given: {layout.slotted_holes: true}, verdict: pass}
      - {verdict: note}

  detail.air-gap:
    cases:
      - {given: {detailing.air_gap: 0.49}, verdict: note}
      - {given: {detailing.air_gap: 0.5}, verdict: pass}
      - {verdict: not_applicable}

  detail.weep-holes:
    given: {detailing.shoe: true}
    cases:
      - {given: {detailing.weep_holes: true}, verdict: pass}
      - {verdict: note}

  detail.exposed-end-grain:
    given: {detailing.exposed_end_grain: true}
    cases:
      - {verdict: note}

  detail.redundancy:
    given: {n: 1, family: dowel}
    cases:
      - {given: {D: 0.75}, verdict: note}
      - {given: {D: 0.74}, verdict: not_applicable}
      - {given: {family: connector}, verdict: note}

  detail.brittle-mode:
    given: {load.seismic: true, has_lateral: true, family: dowel, units: 2, Z_adjusted: 500, mode: IV}
    cases:
      - {given: {net_section: 999}, verdict: note}
      - {given: {mode: II}, verdict: note}
      - {given: {family: connector}, verdict: note}
      - {given: {net_section: 1000, row_tear_out: 1000, group_tear_out: 1000, beam_shear_capacity: 1000}, verdict: none}

  detail.group-off-axis:
    given: {detailing.axis_offset: 1, any_across_grain: true}
    cases:
      - {given: {detailing.axis_offset: 0}, verdict: pass}
      - {given: {n: 2}, verdict: fail}
      - {given: {n: 1}, verdict: note}

  detail.staggering:
    given: {spaced: true, any_across_grain: true, rows: 2, staggered_rows: false}
    cases:
      - {verdict: note}
      - {given: {rows: 1}, verdict: not_applicable}
      - {given: {staggered_rows: true}, verdict: not_applicable}

  detail.retightening:
    given: {family: connector, made_wet: true, serves_wet: false}
    cases:
      - {verdict: note}

  detail.treated-wood:
    given: {detailing.preservative: other, metal: carbon_steel, fastener.type: bolt, D: 0.5, is_nail: false, is_screw: false, serves_wet: false, fastener.coating: none}
    cases:
      - {given: {metal: stainless_steel}, verdict: pass}
      - {given: {detailing.preservative: borate, detailing.exterior: false}, verdict: pass}
      - {given: {fastener.coating: hot_dip_galvanized}, verdict: pass}
      - {given: {fastener.coating: mechanically_galvanized}, verdict: note}
      - {given: {fastener.coating: mechanically_galvanized, is_nail: true}, verdict: fail}
      - {given: {prescriptive.code: IRC}, verdict: pass}
      - {given: {prescriptive.code: IRC, D: 0.49}, verdict: fail}
      - {given: {fastener.coating: null}, verdict: incomplete}

  detail.mixed-metals:
    given: {detailing.plate_metal: carbon_steel}
    cases:
      - {given: {metal: stainless_steel}, verdict: note}
      - {given: {metal: hardened_steel}, verdict: pass}
