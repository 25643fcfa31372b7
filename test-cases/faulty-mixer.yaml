# A steep drive with several faults, all of which `review --fix` mends.
name: Concrete mixer
power: 4 kW
speed: 180
driver: electric motor
driven: concrete mixer
chain: 16B-1
driver_teeth: 18
driven_teeth: 54
links: 101
inclination: 70
lubrication: manual
cleanliness: good
