# What a calculate exercise asks, by the key of its answer in a review. The tolerances, in percent, are ours.
# "given" lists figures of the review or the chain, and "steps" the lines of the review's working.
links:
  ask: How many links does the chain need?
  tolerance: 0
  inputs: [driver_teeth, driven_teeth, centre_distance]
  given: [pitch_mm]
  steps: [links]
  slips:
    odd: That is an odd number, which needs a cranked link. Go up to the next even one.
    rounded-down: You rounded down or left out the term f3·p/a, so the chain is too short for these centres.
    one-span: You counted the centre distance once. The chain crosses it twice.
chain_speed_m_s:
  ask: What is the chain speed, in m/s?
  tolerance: 2
  inputs: [speed, driver_teeth, driven_teeth]
  given: [pitch_mm, driven_speed_rpm]
  steps: [chain_speed_m_s]
  slips:
    wrong-speed: You used the wrong sprocket's speed. Speed and teeth must belong to the same sprocket.
    wrong-teeth: You paired the driving speed with the wrong sprocket's teeth. Both must belong to the same sprocket.
    per-minute: That is the speed in m/min. Divide by 60.
driven_speed_rpm:
  ask: How fast does the driven shaft turn, in rpm?
  tolerance: 1
  inputs: [speed, driver_teeth, driven_teeth]
  steps: [driven_speed_rpm]
  slips:
    inverted: The ratio is upside down. The sprocket with more teeth turns more slowly.
corrected_power_kw:
  ask: What is the corrected power of ISO 10823, in kW?
  tolerance: 2
  inputs: [power, driver, driven, driver_teeth, driven_teeth]
  given: [service_factor]
  steps: [design_power_kw, corrected_power_kw]
  slips:
    no-f1: You left out the application factor f1.
    no-f2: You left out the tooth factor f2 = (19/z)^1.08.
    f2-inverted: The tooth factor is upside down. Fewer than 19 teeth raise the corrected power.
    wrong-teeth: You took the large sprocket's teeth. The tooth factor belongs to the small one.
dynamic_safety:
  ask: What is the dynamic safety against breaking?
  tolerance: 3
  inputs: [power, speed, driver_teeth, driven_teeth]
  given: [pitch_mm, service_factor, strength_n, mass_kg_m]
  steps: [chain_speed_m_s, pull_n, dynamic_safety]
  slips:
    static: That is the static safety. The dynamic one multiplies the pull by f1.
    wrong-teeth: You paired the driving speed with the wrong sprocket's teeth, so chain speed and pull are off.
    no-centrifugal: You left out the centrifugal pull q·v², which matters at this speed.
elongation_percent:
  ask: By how many percent has the chain lengthened?
  tolerance: 3
  inputs: [measured_links, measured_length]
  given: [pitch_mm]
  steps: [elongation_percent]
  slips:
    millimetres: That is the growth in millimetres. Divide it by the length when new.
    fraction: That is the fraction. Multiply by 100 for percent.
required_strength_n:
  ask: What tensile strength must each chain have, in N?
  tolerance: 2
  inputs: [load]
  given: [load_factor, speed_safety, cycle_safety]
  steps: [required_safety, required_strength_n]
  slips:
    no-f1: You left out the operating factor f1.
    lesser-safety: You took the smaller of the two safety factors. The larger one governs.
    kilonewtons: That is the strength in kN. The question asks for N.
