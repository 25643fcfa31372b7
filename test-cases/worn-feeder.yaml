# A drive with a history of length measurements, from which its replacement date follows.
name: Bucket feeder
power: 2.2 kW
speed: 120
driver: electric motor
driven: unevenly loaded conveyor
chain: 16B-1
driver_teeth: 19
driven_teeth: 57
centre_distance: 900
lubrication: drip
cleanliness: good
inspections:
  - {date: 2026-01-05, hours: 0, links: 50, length: 1270.5}
  - {date: 2026-05-04, hours: 2000, links: 50, length: 1280.2}
  - {date: 2026-08-31, hours: 4000, links: 50, length: 1287.8}
  - {date: 2026-11-30, hours: 5500, links: 50, length: 1296.1}
