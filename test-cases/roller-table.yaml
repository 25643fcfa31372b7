# One motor, two driven shafts and an idler that presses on the slack span from outside.
name: Roller table
power: 1.1 kW
speed: 140
driver: electric motor
driven: evenly loaded conveyor
chain: 12B-1
lubrication: drip
sprockets:
  - {x: 0, y: 0, teeth: 19}
  - {x: 350, y: 70, teeth: 17, side: outside, power_share: 0}
  - {x: 760, y: 0, teeth: 38, power_share: 60 %}
  - {x: 380, y: 700, teeth: 38}
