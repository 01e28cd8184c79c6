# Good detailing. "Lecture" is P. von Buelow's University of Michigan lecture on connections under NDS 2018.
topic: Detailing
basis: read

rules:
  - id: detail.notch
    title: Notch at a bearing
    clause: Lecture, connection details
    when: detailing.notched_at_bearing
    advice: true
    outcomes:
      - verdict: note
        note: not_checked
        message: A notch at a bearing pulls the wood across its grain and may split it. Its shear is not checked here.
        remedy: Bear the full depth of the beam, on a lower seat.

  - id: detail.low-hanger
    title: Hanger in a beam's lower half
    clause: Lecture, connection details
    when: detailing.hanger_in_lower_half
    advice: true
    outcomes:
      - verdict: note
        message: A hanger fastened below the neutral axis may split the beam. The NDS forbids it for a medium or heavy load.
        remedy: Fasten in the upper half. If the load is not light, set suspended_below_neutral_axis.

  - id: detail.full-depth-plates
    title: Full-depth side plates
    clause: Lecture, connection details
    when: detailing.full_depth_plates
    advice: true
    outcomes:
      - {when: layout.slotted_holes, verdict: pass, message: Slotted holes let the wood shrink behind the plates.}
      - verdict: note
        message: Full-depth plates restrain the wood as it shrinks, and may split it.
        remedy: Slot the holes, or use smaller plates near the bearing.

  - id: detail.air-gap
    title: Air gap at concrete or masonry
    clause: Lecture, connection details
    when: known(detailing.air_gap)
    advice: true
    let: {least (in): 0.5}
    provided: detailing.air_gap
    required: least
    outcomes:
      - when: detailing.air_gap < least
        verdict: note
        message: Wood {provided} from concrete or masonry takes up its moisture.
        remedy: Leave an air gap of {required}.
      - {verdict: pass, message: "The air gap of {provided} meets the recommended {required}."}

  - id: detail.weep-holes
    title: Weep holes
    clause: Lecture, connection details
    when: detailing.shoe
    advice: true
    outcomes:
      - {when: detailing.weep_holes, verdict: pass, message: The shoe drains.}
      - {verdict: note, note: drawings, message: "Give the shoe weep holes, or it will hold water against the wood."}

  - id: detail.exposed-end-grain
    title: Exposed end grain
    clause: Lecture, connection details
    when: detailing.exposed_end_grain
    advice: true
    outcomes:
      - {verdict: note, message: Exposed end grain wicks water., remedy: "Cap it, or use treated or naturally durable wood."}

  - id: detail.redundancy
    title: One large fastener
    clause: Lecture, connection behavior
    when: n == 1 and not known(layout.on_center) and (family == "connector" or family == "dowel" and D >= 0.75)
    advice: true
    outcomes:
      - {verdict: note, message: One large fastener has no redundancy. Several smaller ones spread the load.}

  - id: detail.brittle-mode
    title: Brittle failure under seismic load
    clause: Lecture, connection behavior
    about: load
    when: load.seismic and has_lateral and family in ["dowel", "connector"]
    advice: true
    let:
      by_fasteners: units * Z_adjusted
      wood_first: >-
        first(net_section, by_fasteners) < by_fasteners or first(row_tear_out, by_fasteners) < by_fasteners
        or first(group_tear_out, by_fasteners) < by_fasteners or first(beam_shear_capacity, by_fasteners) < by_fasteners
    outcomes:
      - when: wood_first
        verdict: note
        message: The wood breaks before the fasteners yield, which gives no warning. Slenderer fasteners, farther apart, would bend first.
      - when: family == "connector" or mode in ["Im", "Is", "II"]
        verdict: note
        message: No fastener bends in the governing mode, so the joint absorbs little energy. Slenderer fasteners would.
      - {}

  - id: detail.group-off-axis
    title: Group off the member's axis
    clause: {2001: 11.6.2, 2018: "12.6"}
    basis: {2001: read, 2005: second_hand}
    when: known(detailing.axis_offset)
    key: detailing.axis_offset
    outcomes:
      - {when: detailing.axis_offset == 0, verdict: pass, message: Each member's axis passes through the center of the group.}
      - when: n > 1 and any_across_grain and not known(justification.eccentric)
        verdict: fail
        message: A group loaded at an angle to grain must be centered on each member's axis, and is {detailing.axis_offset} off.
        remedy: Center the group, or cite the engineering under justification.eccentric.
      - verdict: note
        note: not_checked
        message: The group is {detailing.axis_offset} off a member's axis. The moment that this causes is not checked here.

  - id: detail.staggering
    title: Staggering across the grain
    clause: {2001: 11.6.1, 2018: "12.6"}
    basis: {2001: read, 2005: second_hand}
    when: spaced and any_across_grain and rows > 1 and not staggered_rows
    advice: true
    outcomes:
      - {verdict: note, message: "In a member loaded across its grain, stagger the fasteners symmetrically where that is possible."}

  - id: detail.retightening
    title: Connectors in green lumber
    clause: {2001: 12.1.3.4, 2018: 13.1.3}
    basis: {2001: read, 2005: second_hand}
    when: family == "connector" and made_wet and not serves_wet
    outcomes:
      - {verdict: note, note: drawings, message: Retighten the nuts from time to time until the wood has dried to its service moisture.}

  - id: detail.treated-wood
    title: Fasteners in preservative-treated wood
    clause: IBC 2012, 2304.9.5.1
    basis: second_hand
    when: known(detailing.preservative) and detailing.preservative != "none"
    key: fastener.coating
    outcomes:
      - {when: 'metal in ["stainless_steel", "copper", "silicon_bronze"]', verdict: pass, message: "Fasteners of {metal} suit treated wood."}
      - when: detailing.preservative == "borate" and known(detailing.exterior) and not detailing.exterior and not serves_wet
        verdict: pass
        message: Plain steel is allowed in borate-treated wood that is indoors and dry.
      - {when: 'fastener.coating == "hot_dip_galvanized"', verdict: pass, message: Hot-dip galvanizing suits treated wood.}
      - when: fastener.coating == "mechanically_galvanized" and not is_nail and not is_screw and fastener.type != "timber_rivet"
        verdict: note
        note: drawings
        message: Mechanical galvanizing must be ASTM B695 Class 55 or heavier.
      - when: fastener.type == "bolt" and D >= 0.5 and known(prescriptive.code) and prescriptive.code == "IRC"
        verdict: pass
        clause: IRC R317.3.1
        message: The IRC exempts steel bolts of this size.
      - verdict: fail
        message: This fastener's coating ({fastener.coating}) does not protect it in treated wood.
        remedy: Use hot-dip galvanized, stainless steel, silicon bronze or copper fasteners, nuts and washers.

  - id: detail.mixed-metals
    title: Mixed metals
    clause: Wood Handbook, chapter 8
    when: known(detailing.plate_metal)
    advice: true
    outcomes:
      - when: detailing.plate_metal != ("carbon_steel" if metal == "hardened_steel" else metal)
        verdict: note
        message: Fasteners of {metal} touch a plate of {detailing.plate_metal}. In damp or treated wood one corrodes the other.
        remedy: Use the same metal for both.
      - {verdict: pass, message: The fasteners and the plate are of the same metal.}
