# US units, a duty cycle and a waiver.
name: Slurry pump
driver: 6-cylinder diesel engine
driven: centrifugal pump
chain: ANSI 60-2
driver_teeth: 21
driven_teeth: 42
centre_distance: 40 in
temperature: 95 °F
lubrication: bath
enclosure: case
duty:
  - {share: 70 %, power: 10 hp, speed: 600}
  - {share: 30 %, power: 18 hp, speed: 900}
waive:
  - {rule: centres-long, reason: The frame is bought in and fixes the shafts.}
