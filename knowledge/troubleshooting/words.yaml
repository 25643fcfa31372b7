# Groups of workshop words for phrases.yaml. Regular inflections need no entry. A hyphen joins the words of a phrase.
groups:
  CHAIN: chain strand
  SPROCKET: sprocket cog chainwheel chain-wheel pinion gear wheel chainring bullwheel
  TEETH: tooth teeth
  PLATE: plate sideplate sidebar side-bar linkplate cheek
  LINK: link joint
  PIN: pin rivet
  ROLLER: roller bush bushing barrel
  JOINER: master-link masterlink connecting-link connector con-link conn-link conlink joining-link joiner split-link quick-link clip circlip cotter split-pin keeper horseshoe retainer
  MOTOR: motor vfd inverter breaker overload-relay overloads gearmotor
  BEARING: bearing pillow-block plummer-block
  OIL: oil lube lubricant lubrication lubricate lubed grease oiler lubricator luber dripper drip-feed
  FIXED: guard guarding cover casing case housing frame bolt bracket chassis shroud floor steel metal something somewhere guide rail wall panel
  WORN: worn wear wore chew eaten eat ground grind gouge groove scuff scrape polish shiny shine bright rub score scratch shave thin mark witness knackered shot battered mangled
  BROKEN: broke broken break snap shear fracture bust busted sever parted let-go gave-way pop in-two in-half fail blew blown
  CRACKED: crack split hairline fissure craze
  SMASHED: smash shatter crush chip missing gone lost disintegrate crumble burst in-pieces in-bits fell-off fall-off come-off coming-off flake
  STIFF: stiff seize kink frozen freeze bind bound-up lock-up locked rigid solid stuck sticky stiffen wont-flex dont-flex wont-bend dont-bend wont-straighten dont-straighten not-straightening wont-articulate
  LOOSE: loose slack sloppy slop floppy saggy sag droop droopy baggy dangle slacken loosen
  FINE: fine ok okay good alright perfect spot-on correct like-new as-new in-spec within-spec within-limit normal bang-on dead-on checks-out checked-out
  RUST: rust rusty corrode corrosion oxidise oxidize
  RED: red reddish brown brownish orange rust-coloured rust-colored cocoa
  DIRT: dirt dust grit sand mud muck crud gunk grime sludge sawdust flour cement debris swarf lint fluff fibre fiber chaff soil slurry ash sugar filth gunge crap shavings clay
  EARLY: quick quickly fast rapid rapidly early premature prematurely already week weekly month monthly days too-soon no-time fortnight constantly
  FRESH: new brand-new replacement fresh just-fitted just-installed just-replaced just-changed newly
  DONE: replace change swap fit refit renew shim reshim commission install rebuild rebuilt repair service overhaul shutdown maintenance fix shorten rejoin join reassemble work move put
  SINCE: since after following
  "NO": no not never without isnt arent wasnt werent doesnt dont didnt hasnt havent hadnt cant cannot wont nothing none nor neither zero nobody no-one aint
  EACH: every each per once
  TURN: turn rev revolution rotation lap go-round time-round time-around circuit loop cycle
# Subjects: a word of these groups starts a new topic after a comma or an "and".
subjects: [CHAIN, SPROCKET, TEETH, PLATE, LINK, PIN, ROLLER, JOINER, MOTOR, BEARING, OIL]
# These hold a "no" that denies nothing.
not_denials: no-warning not-even wont-stop never-stops doesnt-stop no-matter not-long not-sure no-idea dont-know not-only no-better no-change no-difference didnt-help cant-stop no-reason not-just no-end
# These keep their ending, without which they mean something else.
literal: cogging parted speeded inching cycling reversing overloads opening necked necking locked mixed shavings used hooked hooks
# Everyday words that lie one slip from a word of ours, and are never corrected.
ordinary: >-
  back sack lack tack rack rest wait went what when then than they them there these were where with will well while seen seem
  some same side site sift shift stuff still star stat start sand send sent band bend being bind bit both but came come cover
  date does down fine five from form four full gets goes going grid hard have head hear here hold hole home hose just last
  late lead like line look lose made make more most much near need next nose once only over pack part pink pint plan plant
  play point poor pull ride ring rock roll room rough round same sale seal seat seed shop show shut sign sill since slow
  sold sore span spin spot stay step stick stiff stop sure take tear tell thing think thin this though through time tip
  took trail trial trip truck trust turn very want ware warm wash ways weak week what whole wide wife work word worm
  worse worth year sting string bring brand brake bean beat chin clam clean clear coat code cold cost crew dive driver
  feed feel fell felt file fill fire first flat floor flow food foot found fair gain grain grab half hang heap hill
  load loan main mill mine packing paper plain pump quiet quite rate real right said scrap shaft sheet shell short horse local groan sight single slide slip small sound speed spring stage stand state steam stock store table tank test tight tray
