# A yes to "check" confirms the cause. "effort" is ours: 1 to look or feel, 2 with a tool, 3 with parts off or records.
misalignment:
  title: Sprockets or shafts out of line
  check: Hold a straightedge across both sprocket faces, in four positions. Is there a gap, or are the shafts not parallel?
  effort: 2
  remedy: Set the shafts parallel, bring the sprockets into line and lock them. Look for a bent shaft or a shifted bearing.
  procedures: [aligning]
poor-lubrication:
  title: Too little oil in the joints
  check: Take out the connecting link. Are its pins dry, brown or scored, instead of bright and wet?
  effort: 1.5
  remedy: Clean the chain and get oil into the joints, by the method that its speed needs. Replace it if the pins are scored.
  procedures: [cleaning, relubricating]
contamination:
  title: Dirt in the joints or tooth gaps
  check: Flex a few links by hand. Do they feel or sound gritty, or is dirt packed in the tooth gaps?
  effort: 1
  remedy: Clean chain and sprockets, relubricate, and keep the dirt out with a case or shield.
  procedures: [cleaning, relubricating]
corrosion:
  title: Corrosion
  check: Wipe the plates clean. Are they pitted, or rusty all over and not only at the joints?
  effort: 1
  remedy: Replace a pitted chain. Keep water and chemicals off the drive, or use a coated or stainless chain.
  procedures: [relubricating]
overload:
  title: Overload, shocks or too small a chain
  check: Are plates or pins bent, holes oval or a break rough and stretched, or does the motor draw over its rated current?
  effort: 1.5
  remedy: Replace the whole chain. Remove the jam or shock, or fit a torque limiter, and review the drive for a larger chain.
  procedures: []
fatigue:
  title: Fatigue from repeated load
  check: Look at cracks and breaks under a lamp. Are they smooth, with fine curved lines and no stretching around them?
  effort: 1.5
  remedy: Replace the whole chain, since every link has had the same load. Lower the load or the shocks, or use a stronger chain.
  procedures: []
overspeed:
  title: Too fast for this chain and sprocket
  check: Measure the small sprocket's speed and review the drive. Is the speed over a limit, or higher than it was built for?
  effort: 2
  remedy: Slow the drive, or use a finer pitch in more strands on a sprocket with more teeth.
  procedures: []
worn-chain:
  title: Chain worn long
  check: Measure as many links as you can, pulled taut. Are they at or near the limit (3 %; less with fixed centres or over 67 teeth)?
  effort: 1.5
  remedy: Replace chain and sprockets together. Taking links out does not restore the pitch.
  procedures: [measuring-wear]
worn-sprockets:
  title: Sprockets worn
  check: Compare the two flanks of a tooth. Is the working one hollowed, hooked or thinned to a point?
  effort: 1
  remedy: Replace the sprockets, and the chain with them. Do not turn a worn sprocket round.
  procedures: [measuring-wear, aligning]
soft-sprockets:
  title: Sprocket teeth too soft
  check: Draw a file across a tooth tip. Does it bite easily?
  effort: 1.5
  remedy: Fit sprockets with hardened teeth.
  procedures: [aligning]
tooth-form-error:
  title: Wrong tooth form
  check: Wrap a new piece of the right chain round the sprocket. Does it fail to seat in every gap, though the teeth are unworn?
  effort: 2.5
  remedy: Replace the sprockets with ones cut to ISO 606 for this chain.
  procedures: []
sprocket-runout:
  title: Sprocket off centre or wobbling
  check: Turn the drive by hand against a fixed pointer. Does the rim rise and fall, or swing sideways, once a turn?
  effort: 1.5
  remedy: Refit or replace the sprocket, and check that its shaft is straight.
  procedures: [aligning]
loose-sprocket:
  title: Sprocket loose on its shaft
  check: Rock each sprocket by hand. Does it move on the shaft, or is there red dust at the key?
  effort: 1
  remedy: Renew the key, bush or screws, and the sprocket if its bore is worn. Align it before locking it.
  procedures: [aligning]
damaged-rollers:
  title: Broken, missing or seized rollers
  check: Spin every roller with a finger. Is any split, flat, stuck or gone?
  effort: 1
  remedy: Replace a single damaged link. If there are several, replace the chain and find what broke them.
  procedures: [replacing-a-link]
excess-slack:
  title: Too much slack
  check: Move the slack span up and down at its middle. Is the total over 6 % of the centre distance (3 % if steeper than 45°)?
  effort: 1
  remedy: Move the shaft or the tensioner, or take out two links. Measure the wear first.
  procedures: [setting-slack, measuring-wear, shortening]
over-tension:
  title: Chain too tight
  check: Move the slack span up and down at its middle. Is the total under 2 % of the centre distance (1 % if steeper than 45°)?
  effort: 1
  remedy: Slacken the chain, which needs no preload, and check the bearings.
  procedures: [setting-slack, lengthening]
too-little-wrap:
  title: Too little wrap on a sprocket
  check: Count the teeth that the chain sits in on the small sprocket. Are they fewer than a third of them?
  effort: 1
  remedy: Lengthen the centres, lower the ratio, or add an idler outside the slack span near the small sprocket.
  procedures: []
obstruction:
  title: The chain strikes something
  check: Follow the whole path. Are there bright marks on a guard, guide or bolt, or is anything caught in the drive?
  effort: 1
  remedy: Clear the path, allowing for sag and whip, and guard against objects. Replace a chain with gouged plates.
  procedures: [setting-slack]
mismatched-parts:
  title: Chain and sprockets do not match
  check: Read or measure the size of chain, connecting link and sprockets. Does any differ, such as A series against B?
  effort: 2
  remedy: Fit parts of one size and series, and never join old chain to new. 'chainwise identify' names an unmarked chain.
  procedures: []
assembly-error:
  title: Wrongly assembled
  check: Look at the connecting link and the routing. Is a joint pinched, a clip reversed or gone, or the chain on the wrong side of an idler?
  effort: 1
  remedy: Refit with a new connecting link so that every joint swings freely. Avoid cranked links, and even up paired chains.
  procedures: [fitting-a-spring-clip, replacing-a-link]
resonance:
  title: A span in resonance
  check: Watch from outside the guard while the speed changes. Does the shaking come and go in a narrow band of speed?
  effort: 2
  remedy: Change the speed or the span's length, or add a guide rail or an idler.
  procedures: [setting-slack]
stick-slip:
  title: Stick-slip on a slow run
  check: Watch from outside the guard. Does the far end stop and surge while the driving sprocket turns steadily?
  effort: 1.5
  remedy: Clean and oil the chain and its rails, raise the speed a little, or use a stiffer chain.
  procedures: [cleaning, relubricating]
overheating:
  title: Running too hot
  check: Does the chain dip deeper than half a link into its bath, or take heat from an oven or process nearby?
  effort: 1.5
  remedy: Lower the oil level, shield or cool the drive, and use a lubricant made for the temperature.
  procedures: [relubricating]
running-in:
  title: Normal running-in
  check: Is the chain only weeks old, and has it stopped lengthening since it was last adjusted?
  effort: 1
  remedy: Set the slack again and note the length. If it keeps growing, look for another cause.
  procedures: [setting-slack, measuring-wear]
