# A frame on footings for one ballasted track, with the German national annexes.
# Its frequency must stay within the limits of deck.dynamics, so a stiffer deck is not always better.
#
# Ground values, temperatures and wind are illustrative: replace them with those of your site.
# A key ends in its unit. `intab check FILE` runs every check, and `intab explain FILE CHECK` shows one's working.
intab: 1                                # format of this file

project:
  name: Railway frame
  revision: A

code:
  annex: DE                             # national parameters: EN, DE or DIN-FB
  design_life_years: 100

geometry:
  spans_m: [15.0]                       # between the walls' centre lines
  skew_deg: 0                           # 0 is square
  deck_width_m: 6.8

deck:
  slab:
    thickness_mm: 350
    concrete: C40/50
    rebar:
      steel: B500B
      cover_mm: 40                      # to the transverse bars, which lie outermost
      top: {diameter_mm: 20, spacing_mm: 90}  # along the bridge
      bottom: {diameter_mm: 20, spacing_mm: 125}
      transverse_top: {diameter_mm: 16, spacing_mm: 100}  # across the bridge
      transverse_bottom: {diameter_mm: 16, spacing_mm: 100}
  girders:
    count: 4                            # centred under the deck
    spacing_m: 1.6
    steel: S355
    section:                            # or {shape: rolled, name: HE 1000 B}
      shape: plate_i
      depth_mm: 950                     # steel alone, over both flanges
      web_thickness_mm: 18
      top_flange: {width_mm: 420, thickness_mm: 20}
      bottom_flange: {width_mm: 500, thickness_mm: 35}
    bracing_spacing_m: 3.75             # cross-frames that hold both flanges sideways
    studs: {diameter_mm: 22, height_mm: 175, per_row: 3, spacing_mm: 150}
    # Lengths that differ, measured from the left abutment; mirrored repeats one from the right.
    zones:
      - start_m: 0
        end_m: 4.5
        mirrored: true
        top_bars: {diameter_mm: 25, spacing_mm: 75}
        bottom_bars: {diameter_mm: 25, spacing_mm: 125}
        studs: {diameter_mm: 22, height_mm: 175, per_row: 4, spacing_mm: 125}

abutments:                              # both ends alike; for ends that differ, give left: and right:
  height_m: 6.5                         # top of the slab to underside of the wall
  thickness_m: 1.25
  concrete: C35/45
  stiffness_factor: 0.4                 # the wall is cracked; 1 is uncracked
  rebar:
    steel: B500B
    cover_mm: 50
    back:                               # the face towards the fill
      vertical: {diameter_mm: 25, spacing_mm: 75}
      horizontal: {diameter_mm: 25, spacing_mm: 80}  # mostly set by early cracking
    front:
      vertical: {diameter_mm: 25, spacing_mm: 125}
      horizontal: {diameter_mm: 25, spacing_mm: 80}
    links: {diameter_mm: 12, spacing_mm: 250}  # single legs on a square grid
  tie: {count: 6, diameter_mm: 25}      # extra bars along the wall's foot and top
  corner:                               # how a girder is built into the wall; counts are for one girder
    embedment_mm: 0                     # the end plate lies on the wall's face
    end_plate:                          # the bottom flange bears on it; confined needs 1 % of bars behind it
      thickness_mm: 85
      width_mm: 670
      bearing_height_mm: 210
      moment: double_cantilever
      confined: true
    # Round the corner and down the wall's back; the crack width of 0.2 mm sets them.
    bars: {diameter_mm: 25, spacing_mm: 65, bend_diameter_mm: 600, lap_mm: 1500, cover_mm: 70}
    splitting:                          # bars behind the end plate
      depth_mm: 300
      vertical: {count: 10, diameter_mm: 20}
      horizontal: {count: 10, diameter_mm: 20}
    shear_studs: {count: 26, diameter_mm: 22, height_mm: 175}  # carry the girder's reaction
    bottom_tie:                         # holds the bottom flange when the corner opens
      bars: {count: 10, diameter_mm: 32}
      anchorage_mm: 1200
      detail_MPa: 80                    # fatigue category of the bars' joint to the girder
    diagonal_bars: {count: 16, diameter_mm: 25}  # from the inner to the outer corner
  wing_walls:                           # or {length_m: 0} for none
    length_m: 4.0
    thickness_m: 0.6
    rebar:
      steel: B500B
      cover_mm: 50
      back:
        vertical: {diameter_mm: 16, spacing_mm: 150}
        horizontal: {diameter_mm: 20, spacing_mm: 100}
      front:
        vertical: {diameter_mm: 16, spacing_mm: 150}
        horizontal: {diameter_mm: 20, spacing_mm: 100}
  backfill:
    unit_weight_kN_m3: 20
    friction_angle_deg: 35
    wall_friction_deg: 17.5
    density: dense                      # or loose; sets the summer earth pressure
  foundation:
    type: footing                       # piles, sheet_piles or footing
    thickness_m: 1.2
    toe_m: 1.8                          # beyond the wall's face, towards the span
    heel_m: 3.2                         # under the fill
    cover_m: 0.8                        # soil on the toe
    subgrade_modulus_MN_m3: {lower: 40, upper: 80}  # everything runs at both bounds
    ground:                             # or give bearing_resistance_kN_m2
      friction_angle_deg: 36
      unit_weight_kN_m3: 20
    base_friction_deg: 33
    rebar:
      steel: B500B
      cover_mm: 55
      bottom: {diameter_mm: 25, spacing_mm: 100}
      top: {diameter_mm: 25, spacing_mm: 100}
      links: {diameter_mm: 12, spacing_mm: 300}

construction:
  propped: false                        # false: the steel alone carries the wet slab
  braced_at_erection: true              # girders are lifted in braced pairs
  corners_cast: with_slab               # with_slab or before_slab

loads:                                  # the structure's own weight is added for you
  surfacing_kN_m2: 10                   # ballast and track, over the whole width
  edge_kN_m: 8                          # parapet, edge beam and cable duct, on each side
  settlement_mm: 5                      # of one support against the others
  temperature:                          # of the site; or give expansion_K and contraction_K
    shade_min_C: -24
    shade_max_C: 37
    initial_C: 10                       # when the frame is closed
  # Height_m is that of the deck above the ground.
  wind: {basic_velocity_m_s: 25, terrain: inland, height_m: 7}
  traffic:
    type: rail                          # road, rail or footbridge
    tracks: 1
    alpha: 1.21                         # classification factor on LM71
    speed_km_h: 160                     # above 200 a dynamic analysis is needed
