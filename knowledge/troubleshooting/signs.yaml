# What one can observe, by where one looks. "causes" are the source's, likeliest first, and "also" are our additions.
# Sources: handbook (its closing table; the order is ours), fundamentals (damage patterns), guides (Tsubaki, Renold,
# Diamond, HKK, John King, FB Chain), ours. "stop" marks damage that takes a chain out of service.
While it runs:
  noise: {label: Noise, source: handbook, causes: [poor-lubrication, misalignment, obstruction, damaged-rollers, excess-slack], also: [worn-chain, worn-sprockets, over-tension]}
  squeal: {label: Squeaks or squeals, source: ours, also: [poor-lubrication, misalignment, over-tension]}
  regular-knock: {label: A click or knock that repeats, source: ours, also: [damaged-rollers, obstruction, assembly-error, loose-sprocket]}
  vibration: {label: Vibrates, source: handbook, causes: [sprocket-runout, damaged-rollers], also: [resonance, overspeed]}
  one-speed-only: {label: Trouble in one band of speed only, source: ours, also: [resonance]}
  whipping: {label: Whips or flaps, source: guides, causes: [excess-slack, resonance, overload]}
  jerky-travel: {label: Jerky travel on a slow run, source: guides, causes: [stick-slip, poor-lubrication, contamination]}
  jumps-off: {label: Jumps off the sprocket, source: handbook, causes: [excess-slack, worn-chain], also: [misalignment, obstruction]}
  climbs-teeth: {label: Climbs the teeth or skips, source: guides, causes: [worn-chain, excess-slack, worn-sprockets, too-little-wrap, mismatched-parts, overload]}
  clings-to-sprocket: {label: Clings to or wraps the sprocket, source: guides, causes: [worn-sprockets, excess-slack, mismatched-parts, contamination]}
  tight-then-loose: {label: "Tight, then loose, each turn", source: guides, causes: [sprocket-runout]}
  runs-hot: {label: "Runs hot, or the oil darkens", source: guides, causes: [poor-lubrication, overheating, over-tension]}
  motor-trips: {label: "Motor trips, or bearings run hot", source: guides, causes: [over-tension, obstruction, misalignment, overload]}
  rubbing: {label: Rubs or hits something, source: ours, also: [obstruction, excess-slack, misalignment]}
The whole chain:
  premature-elongation: {label: Lengthens or wears out early, source: handbook, causes: [poor-lubrication, overload], also: [contamination, worn-sprockets]}
  elongated: {label: Has stretched, source: ours, also: [worn-chain, poor-lubrication, overload]}
  lifts-off-sprocket: {label: "Measures long, or lifts off the teeth", source: ours, also: [worn-chain]}
  slack: {label: Hangs slack, source: ours, also: [excess-slack, worn-chain]}
  early-slack: {label: New chain slack within two weeks, source: guides, causes: [running-in]}
  too-tight: {label: No slack at all, source: ours, also: [over-tension]}
  rust-discolouration: {label: Rust-coloured dust or stain at the joints, source: handbook, causes: [poor-lubrication], also: [corrosion]}
  rusty: {label: Rusty all over, source: fundamentals, causes: [corrosion, poor-lubrication]}
  dry: {label: Dry, source: ours, also: [poor-lubrication]}
  dirty: {label: Caked with dirt, source: ours, also: [contamination]}
  stiff-joints: {label: Stiff or kinked joints, source: guides, causes: [contamination, poor-lubrication, corrosion, overload, misalignment], also: [assembly-error]}
  one-stiff-joint: {label: One stiff joint, source: ours, also: [assembly-error, contamination]}
  broken-parts: {label: Broken chain or parts, stop: yes, source: handbook, causes: [overload, excess-slack, obstruction, poor-lubrication, corrosion, overspeed, tooth-form-error], also: [fatigue, assembly-error]}
  rough-fracture: {label: "A rough, stretched break", stop: yes, source: fundamentals, causes: [overload]}
  smooth-fracture: {label: A smooth break with no stretching, stop: yes, source: fundamentals, causes: [fatigue]}
  one-sided-wear: {label: Wear on one side, source: handbook, causes: [misalignment]}
  unequal-pair: {label: Chains of a pair unequally tight, source: guides, causes: [assembly-error], also: [mismatched-parts]}
Plates:
  inner-plate-wear: {label: Wear inside the inner plates or on the sides of the teeth, source: handbook, causes: [misalignment, sprocket-runout]}
  outer-plate-wear: {label: Wear on the outer plates, source: handbook, causes: [obstruction], also: [misalignment]}
  edges-rubbed: {label: Plate edges or pin heads rubbed, source: guides, causes: [obstruction, misalignment]}
  plate-cracked: {label: Plate cracked from the hole, stop: yes, source: guides, causes: [fatigue, overload, assembly-error]}
  pitting: {label: Pitting, source: guides, causes: [corrosion]}
  curved-cracks: {label: Curved cracks in the plates, stop: yes, source: guides, causes: [corrosion]}
  plate-stretched: {label: "Plates stretched or bent, holes oval", stop: yes, source: guides, causes: [overload], also: [obstruction]}
  plates-spreading: {label: Plates spreading, source: guides, causes: [assembly-error, misalignment]}
Pins and rollers:
  pins-turned: {label: Pins turned or walking out, stop: yes, source: guides, causes: [poor-lubrication, overload]}
  galled-pins: {label: Galled or blued pins or bushes, source: guides, causes: [poor-lubrication, overload, overspeed]}
  pin-broken: {label: Pin broken, stop: yes, source: guides, causes: [overload, fatigue, assembly-error]}
  skewed-wear: {label: Pins or rollers worn to a taper, source: fundamentals, causes: [misalignment]}
  rollers-broken: {label: Rollers or bushes split or missing, stop: yes, source: guides, causes: [overspeed, overload, worn-chain, poor-lubrication, tooth-form-error], also: [damaged-rollers]}
  roller-damage: {label: A few rollers damaged or flat, source: ours, also: [damaged-rollers]}
  rollers-stuck: {label: Rollers do not turn, source: guides, causes: [contamination, damaged-rollers]}
  clip-lost: {label: "Clip, cotter or connecting link lost or wrong", stop: yes, source: guides, causes: [assembly-error, obstruction]}
Sprockets:
  tooth-tip-wear: {label: Wear on the tooth tips, source: handbook, causes: [worn-chain, tooth-form-error]}
  tooth-flank-wear: {label: Wear on the tooth flanks, source: handbook, causes: [soft-sprockets], also: [worn-sprockets]}
  teeth-worn: {label: Teeth worn or broken, source: ours, also: [worn-sprockets, soft-sprockets, worn-chain]}
  teeth-soft: {label: Teeth burred or worn out early, source: ours, also: [soft-sprockets]}
  hooked-teeth: {label: Hooked or pointed teeth, source: guides, causes: [worn-chain, worn-sprockets]}
  alternate-teeth-worn: {label: Every other tooth worn (an even count), source: fundamentals, causes: [worn-sprockets], also: [worn-chain]}
  does-not-seat: {label: Chain does not seat in the teeth, source: ours, also: [mismatched-parts, tooth-form-error, worn-chain]}
  sprocket-moves: {label: Sprocket moves on its shaft, source: guides, causes: [loose-sprocket]}
  sprocket-wobbles: {label: Sprocket wobbles, source: ours, also: [sprocket-runout, loose-sprocket]}
  out-of-line: {label: Sprockets or chain visibly out of line, source: ours, also: [misalignment]}
  few-teeth-engaged: {label: Few teeth in mesh, source: ours, also: [too-little-wrap]}
Circumstances:
  after-impact: {label: It began after a jam or an impact, also: [overload, misalignment, obstruction]}
  after-repair: {label: It began after a repair, also: [assembly-error, misalignment, mismatched-parts]}
  after-tightening: {label: It began after tightening, also: [over-tension]}
  after-moving: {label: A motor or bearing was moved or changed, also: [misalignment, over-tension]}
  recently-fitted: {label: The chain is new, also: [assembly-error, mismatched-parts, worn-sprockets, running-in]}
  old-sprockets: {label: The old sprockets were kept, also: [worn-sprockets]}
  other-parts: {label: Parts of another size or make were fitted, also: [mismatched-parts]}
  home-made-sprocket: {label: "A sprocket is new, cheap or made in house", also: [tooth-form-error, soft-sprockets, mismatched-parts]}
  misrouted: {label: The chain is wrongly routed or has a cranked link, also: [assembly-error]}
  long-service: {label: It has run for years, also: [worn-chain, fatigue, worn-sprockets]}
  never-adjusted: {label: The slack is not kept adjusted, also: [excess-slack]}
  rarely-oiled: {label: It is rarely oiled, also: [poor-lubrication]}
  runs-wet: {label: "It runs wet, outdoors or in chemicals", also: [corrosion, poor-lubrication]}
  runs-dusty: {label: It runs in dust or dirt, also: [contamination]}
  hot-place: {label: "It runs in heat, or its bath is overfilled", also: [overheating]}
  heavy-load: {label: "The load is high, raised or comes in shocks", also: [overload, fatigue]}
  many-cycles: {label: It starts and stops all the time, also: [fatigue, overload]}
  runs-fast: {label: "It runs fast, or was sped up", also: [overspeed]}
  long-and-slow: {label: It is a long or slow run, also: [stick-slip]}
  close-centres: {label: Close centres or a high ratio, also: [too-little-wrap]}
  exposed: {label: Objects can get into the chain, also: [obstruction]}
  lifting-chain: {label: It is a lifting chain, also: []}
