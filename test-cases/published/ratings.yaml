# ANSI simplex ratings at 17 teeth and 100 rpm, as tabulated in Shigley's Mechanical Engineering Design, converted from hp.
base: {power: 0.01, speed: 100, driver_teeth: 17, driven_teeth: 34}
cases:
  - {name: 04C-1 at 0.09 hp, drive: {chain: 04C-1}, values: {rated_power_kw: 0.0671 ± 5 %}}
  - {name: 06C-1 at 0.29 hp, drive: {chain: 06C-1}, values: {rated_power_kw: 0.2163 ± 5 %}}
  - {name: 085-1 at 0.38 hp, drive: {chain: 085-1}, values: {rated_power_kw: 0.2834 ± 5 %}}
  - {name: 08A-1 at 0.69 hp, drive: {chain: 08A-1}, values: {rated_power_kw: 0.5145 ± 5 %}}
  - {name: 10A-1 at 1.34 hp, drive: {chain: 10A-1}, values: {rated_power_kw: 0.9992 ± 5 %}}
  - {name: 12A-1 at 2.31 hp, drive: {chain: 12A-1}, values: {rated_power_kw: 1.7226 ± 5 %}}
  - {name: 16A-1 at 5.38 hp, drive: {chain: 16A-1}, values: {rated_power_kw: 4.0119 ± 5 %}}
  - {name: 20A-1 at 10.3 hp, drive: {chain: 20A-1}, values: {rated_power_kw: 7.6807 ± 5 %}}
  - {name: 24A-1 at 17.4 hp, drive: {chain: 24A-1}, values: {rated_power_kw: 12.9752 ± 5 %}}
  - {name: 28A-1 at 26.9 hp, drive: {chain: 28A-1}, values: {rated_power_kw: 20.0593 ± 5 %}}
  - {name: 32A-1 at 39.1 hp, drive: {chain: 32A-1}, values: {rated_power_kw: 29.1569 ± 5 %}}
  - {name: 36A-1 at 54 hp, drive: {chain: 36A-1}, values: {rated_power_kw: 40.2678 ± 5 %}}
  - {name: 40A-1 at 71.6 hp, drive: {chain: 40A-1}, values: {rated_power_kw: 53.3921 ± 5 %}}
  - {name: 48A-1 at 115 hp, drive: {chain: 48A-1}, values: {rated_power_kw: 85.7555 ± 5 %}}
