# The worked example of ISO 10823, annex A, on a 16B chain.
name: Infeed conveyor
power: 1.4 kW
speed: 100
driven_speed: 34
driver: electric motor
driven: unevenly loaded conveyor
chain: 16B-1
driver_teeth: 17
driven_teeth: 50
centre_distance: 850
lubrication: drip
