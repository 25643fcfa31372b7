# How people say each sign. A phrase is one or more terms that stand near each other in a sentence, subject first.
# A term is alternatives separated by "/": words, or groups of words.yaml. ">" asks for this order, close together.
# A phrase that lies wholly inside a longer one gives way to it. "denied" phrases say that the sign is absent.
noise:
  says: [noise/noisy/noisey/loud/louder/racket/din/rattle/clatter/grinding/growl/groan/moan/rumble/howl/whine/scream/roar/crunch/graunch/clank/clang/drone/hum/buzz/chatter/jangle/bang, sound awful/terrible/horrible/bad/rough/like]
  denied: [quiet/quietly/silent, sound FINE]
squeal:
  says: [squeak/squeaky/squeal/screech/chirp/creak/shriek/squawk]
regular-knock:
  says: [click/tick/knock/clunk/clack/thump/thud/clonk/bump, click/tick/knock/clunk/clack/thump/thud/clonk/bang/noise EACH TURN]
vibration:
  says: [vibrate/vibration/shake/shaky/shook/shudder/tremble/vibe/shimmy/runs-rough/running-rough]
  denied: [runs-smooth/running-smooth/runs-smoothly]
one-speed-only:
  says: [resonate/resonance/resonant/harmonic/standing-wave/skipping-rope/jump-rope/guitar-string, "> certain/one/particular/specific/narrow speed/rpm/hz/frequency/band/setting", "> only at/around/between/near/about speed/rpm/hz/hertz/percent", FINE/smooth/calm/settle/goes-away/disappear/stop/quiet/clear/steady above/below/faster/slower/either-side/speed-up/slow-down/other-speeds, "> at/around/about hz/hertz/rpm", above-or-below/above-and-below/faster-or-slower/slower-or-faster/up-or-down]
whipping:
  says: [whip/flap/flail/thrash/slap/bounce/flutter/lash/flog/dance/oscillate/flop/gallop/swing-about/wave]
jerky-travel:
  says: [jerk/jerky/surge/lurch/judder/stutter/stick-slip/slip-stick/kangaroo/hesitate/pulse/pulsate/fits-and-starts/stop-go/stop-and-go/caterpillar/inchworm/hunt, "> stick/stop/pause/stall then/and jump/slip/lunge/go/shoot/leap/lurch"]
jumps-off:
  says: ["> come/came/jump/fall/fell/fly/flew/pop/run/ran/slip/drop/hop/walk/ride/thrown/knocked off", derail/derailment/thrown/dechain, "> throw/threw/drop/toss/chuck/shed/spit/spat CHAIN/itself", CHAIN on-the-ground/on-the-floor, wont-stay-on/doesnt-stay-on]
climbs-teeth:
  says: [skip/jump/slip/ratchet/climb/hop/cogging, "> miss a/the TEETH", "> ride/rode/riding/sit/run up/high/over/on-top", lose/lost/losing/out-of timing]
clings-to-sprocket:
  says: [cling/clung/chain-suck/sucked-up/sucked-in/carried-round/carried-around/wrap-round/wrap-around/wrap-up/wind-round/wind-up/wound-round/wrap-itself, stick/stuck/hang/hung/catch/caught/hook/grab/snag/hold on-the/to-the/in-the/onto/on-to/up-on SPROCKET/TEETH, "> snag/catch/stick/hang come/coming off", "> NO release/let-go/leave/disengage/peel", "> carry/carried/drag/pull/follow round/around/under/back SPROCKET"]
tight-then-loose:
  says: ["> tight/taut/tighten then/and/to LOOSE", "> LOOSE then/and/to tight/taut/tighten", tight-loose/loose-tight/tight-slack/slack-tight/tight-spot, tension/LOOSE vary/fluctuate/comes-and-goes/up-and-down, tension/LOOSE/tight change EACH/as-it/as-you/with TURN, tight/taut one/half LOOSE]
runs-hot:
  says: [hot/overheat/smoke/scorch/heat-up/red-hot/smoulder/sizzle/burning, OIL dark/darken/black/burnt/burn/cook/bake/foam/froth/tar/carbon/varnish/boil/coke, too-hot-to-touch/cant-touch]
  denied: [runs-cool/running-cool]
motor-trips:
  says: [trip/stall, MOTOR/amp/current high/labour/labor/struggle/strain/hot/overheat/cut-out/up/draw/spike/overload, BEARING hot/warm/overheat/fail/BROKEN/cook/eat/kill/whine/go/collapse/burn, hard/stiff to-turn/to-push/to-spin]
rubbing:
  says: [CHAIN rub/hit/strike/struck/scrape/drag/catch/foul/touch/clip/contact/slap/bang/knock/cut/saw/tap/snag FIXED, rub/hit/strike/scrape/drag/catch/foul/touch/slap/cut/saw/snag/WORN FIXED, spark, foul]
premature-elongation:
  says: [stretch/elongate/elongation/lengthen/grow/grew/wear-out/worn-out/wore-out/gave-out/give-out EARLY, "> keep/kept/always/constantly/forever stretch/elongate/grow/tighten/adjust/retension/tension/take-up/shorten", retension/adjust/tighten/take-up EACH/twice/again week/day/shift/month, "> only/barely/hardly last", "> NO last", "> go/went/gone/get through CHAIN", "> eat CHAIN", short-life, "> third/fourth/fifth/3rd/4th/5th CHAIN"]
elongated:
  says: [stretch/elongate/elongation/lengthen/grown/longer, "> CHAIN worn/knackered/shot/tired", worn-chain, "> take/took/taken/pull/remove/cut LINK out", "> NO adjustment/travel/take-up left/more", adjuster/adjustment/tensioner/take-up/takeup/idler maxed/max/end-of/bottomed/run-out/ran-out/all-the-way/fully/limit/used-up/out-of]
  denied: [CHAIN measure/gauge/length FINE, length/pitch/stretch/elongation/measure/gauge FINE]
lifts-off-sprocket:
  says: ["> can/could lift/pull off/away/clear", lift/pull off/away/clear half/back SPROCKET/TEETH, daylight, "> percent over/long/longer/stretch/elongation/worn", measure/gauge over/long/longer/past/fail/drops, PIN/LINK play/slop/sloppy, sideways-play/side-play]
slack:
  says: [LOOSE, "> NO tension", "> lost/lose/losing tension", "> hang/hung low/down/away", belly, too-much-play]
  denied: [tension/slack FINE/right, tensioned properly/correctly/right]
early-slack:
  says: [FRESH CHAIN LOOSE/stretch/grew/sag/adjust/retension day/days/week/shift/hours/first/bit/little/slightly/touch/fortnight/already/weekend, DONE days-ago/last-weekend/last-week/week-ago/weeks-ago/yesterday/monday/friday, slightly/bit/little/touch more LOOSE, bed-in/bedding-in/bedded-in/run-in/running-in/break-in/breaking-in/settling-in/is-that-normal/is-this-normal, LOOSE/stretch/sag first day/week/shift/few/couple, held/stable/steady/stayed/settled/hasnt-moved/not-moved since]
too-tight:
  says: [pry/prise/rock-hard/come-along/ratchet-strap/overtight/overtighten/over-tight/over-tighten/overtension/over-tension/bowstring/bow-string/banjo/piano-wire/fiddle-string/twang, "> too/very/really/dead/bar/drum/rock/super/real/so/proper/extremely tight/taut", "> tight/taut as/like", "> no/zero/without slack/sag/give/deflection/droop/free-play", cant-deflect/cant-push/cant-move-it]
rust-discolouration:
  says: [RED dust/powder/stain/paste/residue/ooze/weep/bleed/gunk/stuff/goo/discolour/discolor/colour/color/tinge/OIL, RUST/RED PIN/LINK, RUST dust/powder/bleed/weep/colour/color, fretting/discolour/discolor/discolouration/discoloration]
rusty:
  says: [RUST, "> gone/went/turned/all RED", RED all-over/everywhere]
dry:
  says: [dry/dried/unlubricated/unoiled/starved/parched, "> NO OIL", OIL empty/blocked/clogged/plugged/ran-out/run-out/off/stopped/low/leaked/drained/broken/failed/not-working/not-reaching/not-getting/packed-up]
  denied: [OIL FINE/plenty/lots/regularly/daily/well/properly/religiously/full/working/every-day/every-shift]
dirty:
  says: [cake/filthy/gritty/clog/gummed/gunked/encrust/crusty/grimy/mucky/dirty/build-up/buildup/grinding-paste/gummy, DIRT pack/full/cover/coat/plaster/fill/thick/choke/built-up/stuck/bury]
  denied: [clean/spotless]
stiff-joints:
  says: [STIFF LINK/CHAIN, stiff/seize/kink/stiffen/frozen, tight-link/tight-joint, "> LINK tight", "> LINK/CHAIN NO flex/bend/straighten/pivot/articulate/move"]
  denied: [LINK free/freely/flexible]
one-stiff-joint:
  says: ["> one/single/1 LINK STIFF/tight", "> one/single/1 STIFF/tight LINK", JOINER STIFF/tight/pinch]
broken-parts:
  says: [CHAIN/LINK/PLATE BROKEN, snap/broke/broken/bust/breakage/let-go, "> keep/kept break"]
rough-fracture:
  says: [necked/necking/torn-apart/ripped-apart/pulled-apart/tore/jagged/ragged, "> PLATE/LINK torn/rip/tear", rip/pull/tear CHAIN apart, toffee/taffy/chewing-gum]
smooth-fracture:
  says: [beach-mark/beachmark/beach-line/clamshell/clam-shell/tide-mark/striation/fatigue, BROKEN/CRACKED smooth/clean/cleanly/flat/brittle, "BROKEN/CRACKED NO stretch/distortion/deformation/bend/bent/necking/deform/distort"]
one-sided-wear:
  says: [WORN one-side/1-side/one-face/one-edge/one-sided/same-side/left-side/right-side/lopsided/one-flank/one-row, uneven/unevenly WORN]
unequal-pair:
  says: ["> one CHAIN/side tight/tighter/LOOSE/slacker/looser/longer than/other", pair/twin/both/two CHAIN uneven/unequal/different, carriage/fork tilt/lean/crooked/cocked/lopsided, "> one tight/taut other/one LOOSE"]
inner-plate-wear:
  says: [inner/inside/inboard PLATE/LINK WORN, TEETH/SPROCKET side/face WORN]
outer-plate-wear:
  says: [outer/outside PLATE/LINK WORN, PLATE gouge/scrape/scratch/scuff/score/dent/nick]
edges-rubbed:
  says: [PLATE/LINK edge/top/bottom/back WORN/flat, PIN head/end WORN/flat/flush]
plate-cracked:
  says: [PLATE/LINK/hole/eye CRACKED, crack]
pitting:
  says: [CHAIN/PLATE eaten-away/rotten/rotted, flaking/pit/pitted/pockmark/pock/scaly/etched, RUST flake/eaten/through/scale/all-over/everywhere/solid/heavy/badly]
curved-cracks:
  says: [curved/arc/crescent/arched/half-moon CRACKED, embrittlement/stress-corrosion]
plate-stretched:
  says: [hole/eye oval/elongate/stretch/egg/egged/slotted/wallow/pulled, PLATE stretch/elongate/pulled/narrow/waisted, PLATE/LINK/PIN bent/twist/buckle/distort/warp/bow, deform/distort]
plates-spreading:
  says: [PLATE/LINK spread/splay/flare/open-up/opening/pushed-out/coming-apart/walking-off/working-off]
pins-turned:
  says: ["> PIN turn/rotate/spun/spin/walk/creep/migrate/protrude/proud/work-out/back-out/stick-out/come-out/coming-out/poke/loose", turned-pin/rotated-pin]
galled-pins:
  says: [gall/cold-weld/welded-itself/welded-together/welded-up/torn-up/ripped-loose/blued/blue/bluing/straw-coloured/straw-colored, PIN/bush/bushing score/weld/torn/tear/smear/pick-up/picked-up/scuff/groove/burnt/rough/step]
pin-broken:
  says: ["> PIN BROKEN/CRACKED", "> BROKEN PIN"]
skewed-wear:
  says: [PIN/ROLLER taper/cone/conical/skew/at-an-angle/one-end]
rollers-broken:
  says: [ROLLER BROKEN/CRACKED/SMASHED]
roller-damage:
  says: [ROLLER flat/flatspot/dent/damage/missing/gone, "> one/two/three/couple/few/handful/odd/some/several/single/a ROLLER BROKEN/CRACKED/SMASHED", "> a/one/two/couple/few BROKEN/CRACKED/SMASHED ROLLER"]
  denied: [ROLLER FINE/intact/all-there/spin-free/turn-freely]
rollers-stuck:
  says: [ROLLER NO turn/spin/roll/rotate, ROLLER STIFF/skid/slide/jam]
clip-lost:
  says: [JOINER SMASHED/BROKEN/backwards/backward/wrong/reversed/lose/off/apart/undone/open/fell/pop/ping/loose/upside, open-end]
tooth-tip-wear:
  says: [tip/top/point/crest/crown/head TEETH WORN/round/batter/burr, tip WORN/round/batter]
tooth-flank-wear:
  says: [flank WORN/dent/hollow/dish, TEETH hollow/dish/scoop/undercut/pocket/cupped/indent]
teeth-worn:
  says: [TEETH/SPROCKET worn/wear/wore/knackered/shot/chew/eaten/thin/toast/had-it, TEETH BROKEN/SMASHED/CRACKED/stub/nub]
  denied: ["> SPROCKET/TEETH FINE", SPROCKET/TEETH look/seem/are FINE]
teeth-soft:
  says: [TEETH/SPROCKET soft/burr/mushroom/peen/smear/rolled-over/lip/butter/cheese/deform/squash, TEETH/SPROCKET worn/wear/wore/chew/eaten/eat/gone/shot/hooked EARLY, mild-steel/unhardened/not-hardened/non-hardened/aluminium/aluminum, file bite/cut/mark/dig]
hooked-teeth:
  says: [hooked/shark/sharkfin/sawtooth/saw-tooth/saw-blade, TEETH/SPROCKET hook/hooks/hooked/pointed/pointy/sharp/razor/curl/claw/spike/knife/wave/lean]
  denied: ["> SPROCKET/TEETH FINE", SPROCKET/TEETH look/seem/are FINE]
alternate-teeth-worn:
  says: ["> every-other/every-second/alternate TEETH"]
does-not-seat:
  says: ["> seat/sit/fit for/on few/three/four/two/couple TEETH", "> NO seat/sit/mesh/fit/bed/bottom/drop/nest/settle/engage/go-down/match", ROLLER/CHAIN perch/wedge/bind/jam/pinch/proud TEETH/SPROCKET/gap/root, TEETH/gap/CHAIN too wide/narrow/thick/fat/shallow, TEETH/gap/profile uneven/wrong/odd/irregular/funny/square/different/badly-cut/rough-cut]
sprocket-moves:
  says: ["> SPROCKET/hub loose/rock/slide/slid/walk/shift/move/creep/wander/wiggle/play/slop/float", SPROCKET/hub loose/rock/slide/slid/walk/shift/move/slip/spin/play/wobble/rattle/flop/knock/turn shaft, loose-sprocket/loose-cog, key/keyway/keyseat/grub/setscrew/set-screw/taper-lock/taperlock/taper-bush/bore LOOSE/WORN/BROKEN/SMASHED/wallow/flog/back-out/backed-out/play/out/fret/hammered/on-the-floor/fell/dropped, backlash]
  denied: ["> SPROCKET/hub/key tight/secure/solid"]
sprocket-wobbles:
  says: [wobble/wobbly/eccentric/runout/out-of-round/off-centre/off-center/out-of-true/egg-shaped/weave, SPROCKET oval/warp/buckle/bent/up-and-down/in-and-out/side-to-side/run-out, "> NO true/concentric", shaft/axle bent/bend, dial/clock/dti/indicator out/show/read/thou]
  denied: [runs-true/running-true]
out-of-line:
  says: [misalign/misalignment/out-of-line/out-of-alignment/out-of-square/out-of-parallel/skew/crooked/cocked/skewiff/wonky/dog-leg/dogleg/at-an-angle/on-the-piss, "> NO in-line/inline/line-up/lined-up/align/parallel/square/straight", straightedge/straight-edge/laser/string-line gap/out/off/show, mm/inch/daylight gap, straightedge/straight-edge NO sit/lie/touch, SPROCKET offset/inboard/outboard/further-out/proud-of/ahead-of/behind-the-other/out-from, "> track/pull/run/lead/ride to-one-side/sideways/to-the-side/to-the-left/to-the-right"]
  denied: [align/alignment/straightedge/straight-edge/laser FINE/checked, lined-up/in-line/aligned]
few-teeth-engaged:
  says: ["> only/just/barely/hardly/few/couple TEETH engage/mesh/contact/touch/in/on/carry/hold", "> only/just/barely/hardly kiss/skim/graze/touch/engage/wrap/on/catch/contact/grab/sits TEETH/SPROCKET/quarter", "> little/less/poor/low/barely/hardly/not-much/not-enough/reduced/no wrap/engagement", wrap degree/quarter]
after-impact:
  says: [jam/jam-up/crash/collision/impact/hard-landing/blockage/pile-up/dead-stop/stopped-dead/rammed/whack/backed-into/ran-into/run-into, "> got/was/been/took/forklift/truck hit/knock/struck/clipped/bumped"]
after-repair:
  says: ["> SINCE DONE", "> just/recently DONE", fitter/contractor/apprentice/night-shift DONE]
after-tightening:
  says: ["> SINCE tighten/tension/retension/adjust/crank/shorten", "> someone/somebody/he/they/shift/fitter/apprentice/operator/lad/guy tighten/tension/retension/crank/wound", cranked-up/cranked-down/wound-right]
after-moving:
  says: ["> SINCE MOTOR/BEARING/gearbox/shaft/reducer DONE", "> DONE/new MOTOR/BEARING/gearbox/reducer"]
recently-fitted:
  says: ["> FRESH CHAIN", "> CHAIN is/was FRESH", "> replace/change/swap CHAIN"]
old-sprockets:
  says: ["> old/original/same/existing/reuse/kept/used SPROCKET", "> NO change/replace/do/swap SPROCKET", not-the-sprockets/not-the-wheels/chain-only, "> SPROCKET original/never-changed/not-changed/never-replaced/not-replaced/werent-changed"]
other-parts:
  says: [mismatch/mixed/spliced, SPROCKET/CHAIN marked/stamped/says/labelled/labeled, "> wrong/different/another/other size/pitch/brand/make/supplier/series/CHAIN/standard/width/manufacturer", stores-gave/stores-sent/sent-us/gave-us, ansi/american/imperial/asa bs/british/metric/european/din/iso, "> from/off/out-of stores/the-shelf/another/spare", old new section/length/piece/joined, near-enough/close-enough/looked-the-same/looks-the-same/substitute/equivalent]
home-made-sprocket:
  says: [homemade/home-made/shop-made/in-house/laser-cut/plasma/flame-cut/waterjet/water-jet/hand-cut/shop-made/made-us/made-our-own/machine-shop/made-locally/recut, SPROCKET cheap/made/machined/fabricated/custom/ebay/import/aftermarket/copy/budget, "> FRESH SPROCKET"]
misrouted:
  says: [wrong-side/wrong-way/misrouted/half-link/offset-link/cranked-link/crank-link, route/thread/fitted/installed wrong/backwards, "> hammer/press/rivet/peen too/on/in tight/far/hard"]
long-service:
  says: ["> for/after/many/several/three/four/five/six/seven/eight/ten/3/4/5/6/7/8/9/10/12/15/20 years", "> old/original/ancient CHAIN", years-old/donkeys/decade/high-hours/high-mileage, "> never replace/change"]
never-adjusted:
  says: ["> NO adjust/tension/tighten/retension/check slack/tension", "> never/nobody/hasnt/not adjusted/tensioned/tightened/retensioned", tensioner/idler/jockey BROKEN/SMASHED/seize/stuck/weak/backed-off/slipped]
rarely-oiled:
  says: [OIL rarely/seldom/hardly/occasionally/forgot/forget/missed/skipped/neglect/yearly/annual/quarterly/once-a-year/shutdown/ages/cant-remember/now-and-then, "> never/nobody/hasnt/not/no-one OIL", wd40/wd-40]
runs-wet:
  says: [roof-leak/waterline/fume/boat/wet/water/washdown/wash/hose/rain/outdoors/outdoor/damp/humid/moisture/steam/salt/salty/brine/seawater/coast/marine/acid/caustic/chemical/bleach/chlorine/fertiliser/fertilizer/condensation/flood/jetwash/sanitiser/sanitizer/weather/manure/pickling, "> left/sat/sit/stored/lives/run/kept/parked outside"]
runs-dusty:
  says: [DIRT/dusty/sandy/muddy/quarry/abrasive/foundry/sawmill/aggregate]
hot-place:
  says: [oven/furnace/kiln/dryer/drier/burner/heater/boiler/radiant/heat-tunnel/shrink-tunnel/froth/frothy/foamy/overfill/over-fill/over-the-sight-glass/above-the-sight-glass/submerged/churn, OIL/bath/level/sump/case/chaincase/casing too-high/too-full/too-deep/brim/to-the-top/right-up/above/topped, cooler/fan blocked/failed/off/broken]
heavy-load:
  says: [overload/shock/heavier/undersized/underrated/snatch/slam/full-load/fully-loaded/heavy-load/max-load/under-size/too-small/too-light/over-capacity/over-the-rating/dol/direct-on-line, "> bigger/larger/upgrade/uprate/more/increase/double/extra/up/upped MOTOR/load/weight/throughput/hp/kw/tonnage/capacity/product/torque", load/throughput/weight increase/double/went-up/gone-up]
  denied: [load nowhere-near/light/well-under/well-within/FINE/same/unchanged]
many-cycles:
  says: [start-stop/stop-start/starts-and-stops/stops-and-starts/indexing/reversing/cyclic/cycling, "> million/thousands/hundreds cycles/starts/times"]
runs-fast:
  says: [sped/speeded/overspeed/high-speed/flat-out/too-fast/faster/high-rpm, speed/rpm/hz/vfd/inverter increase/raise/double/upped/turned-up/bumped/went-up/put-up/cranked/higher]
long-and-slow:
  says: [slow/slowly/crawl/creep-speed/low-speed/inching, "> long conveyor/run/line"]
close-centres:
  says: [centres/centers/SPROCKET/shaft close/closer, short-centres/short-centers/big-ratio/high-ratio/big-reduction, "> tiny SPROCKET", idler/jockey removed/took-off/taken-off/took-out/moved]
exposed:
  says: [exposed/unguarded/no-guard/foreign-object/foreign-body/drive-over, stone/rock/bolt/nut/wire/twine/wood/stick/strap/rag/branch/nail/object/pallet/something caught/stuck/wedged/lodged/trapped/jammed/fell/got-in/wrapped/wound/tangled/found, guard/cover bent/dented/pushed/loose]
lifting-chain:
  says: [hoist/mast/leaf-chain/lift-chain/lifting-chain/load-chain/counterweight/crane/elevator/escalator/stacker/reach-truck/telehandler, forklift/fork-lift/fork-truck CHAIN]
