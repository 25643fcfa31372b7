# The machines that exercises are set on. The ranges are ours: plausible, and no design data.
# "set" reads as in faults.yaml. Chainwise chooses the chain, the sprockets and the lubrication.
drive:
  - {name: Parcel conveyor, driven: evenly loaded conveyor, power: [0.75, 1.1, 1.5, 2.2], speed: [60, 90, 120, 150]}
  - {name: Pallet conveyor, driven: unevenly loaded conveyor, power: [1.1, 1.5, 2.2, 3], speed: [45, 70, 100]}
  - {name: Grain auger, driven: screw conveyor, power: [2.2, 3, 4, 5.5], speed: [180, 240, 360]}
  - {name: Concrete mixer, driven: concrete mixer, power: [4, 5.5, 7.5], speed: [120, 160, 240]}
  - {name: Tank agitator, driven: agitator or mixer for liquids, power: [1.5, 3, 4], speed: [200, 300, 480]}
  - {name: Dryer drum, driven: rotary dryer, power: [4, 5.5, 7.5, 11], speed: [50, 80, 110]}
  - {name: Extractor fan, driven: fan, power: [3, 5.5, 7.5, 11], speed: [720, 960]}
  - {name: Cooling-water pump, driven: centrifugal pump or compressor, power: [5.5, 7.5, 15], speed: [960, 1450]}
  - {name: Log saw, driven: saw, power: [4, 7.5, 11], speed: [480, 720]}
  - {name: Printing press roller, driven: printing machine, power: [2.2, 4, 5.5], speed: [360, 480, 720]}
leaf:
  - {name: Fork-lift mast, load: [8000, 10000, 12500, 16000, 20000], lift_speed: [8, 15, 20]}
  - {name: Counterweight, load: [4000, 6300, 9000, 14000], lift_speed: [3, 4, 9]}
  - {name: Lifting table, load: [5000, 7500, 11000, 18000], lift_speed: [2, 4, 6]}
# What an operator may report in a find-the-cause exercise. None gives the result of a check away.
symptoms: [noise, squeal, regular-knock, vibration, whipping, jumps-off, climbs-teeth, clings-to-sprocket, runs-hot, premature-elongation, stiff-joints, broken-parts]
