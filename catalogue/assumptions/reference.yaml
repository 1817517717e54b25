# Every figure here is ours, not SIT's. docs/methods.md gives the reasons.
terms:
  start-peak: Start of any drive
  start-peak-with-factors: Start of an electric or hydraulic motor on a general-purpose jaw coupling, before its printed factors
  start-peak-at-shaft: Start as the keys and shafts carry it
  unknown-material: not printed
  piston-machine: torsional vibration
  lifting-gear: lifting gear
  industry-conveying: Conveying and positioning
  even-conveyors: Belt and chain conveyors, evenly loaded
  uneven-conveyors: Conveyors, unevenly loaded
  ball-screws: Ball screws and linear axes
  failing: fails above
  shaft: shaft
  shaftFailing: shaft fails above
  keyLength: bearing length of a key, in shaft diameters
  keyOverload: pressure at which a key fails, in limits

tables:
  start-peaks:
    title: Assumed peak, in running torques
    note: Our assumption, taken where no motor peak is entered.
    keys: [application]
    columns:
      application:
      factor:
  service-factors:
    title: Service factor where none is printed
    note: Our assumption.
    keys: [shock]
    columns:
      shock:
      factor: k
  key-limits:
    title: Key pressure by hub material
    note: Our limits. Those of steel and iron follow DIN 6892 method C; the others are estimates, so only the limit of steel decides a fail.
    keys: [material]
    columns:
      material:
      stressMax: p
      stressMax.failing:
  limits:
    title: Further limits
    note: Our assumption.
    keys: []
    columns:
      startsMax:
      stressMax.shaft: τ
      stressMax.shaftFailing: τ
      factor.keyLength:
      factor.keyOverload:
  machines:
    title: Driven machines that need review
    note: Piston compressors are named in the TRASCO chapter. The pumps and the lifting gear are our additions.
    keys: [application]
    columns:
      application:
      caution:
  further-machines:
    title: Driven machines besides the METALDRIVE list
    note: The conveyors are classed as in the SITEX ST chapter, and the ball screw as in the TRASCO ES example.
    keys: [application]
    columns:
      industry:
      application:
      shock:
