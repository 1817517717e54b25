method:
  name: servo-jaw
  temperature: temperature-factors
  starts: start-factors
  shock: shock-factors
  stiffness: stiffness-factors
  # Our reading: these machines position a load.
  machineUses: { ball-screws: positioning }
  constants: method-constants
  # None is printed for TRASCO ES.
  damping: trasco/damping
shaftTolerance: k6
purpose: servo

series:
  gesf:
    hubs: [GESF]
  gesmc:
    hubs: [GESMC]
  gesm:
    hubs: [GESM, { id: GESM-C, onRequest: true, except: [7, 9] }]
  ges2m:
    gap: shaftDistanceMin
    hubs: [GES2M, { id: GES2M-C, onRequest: true }]
  gesa:
    hubs: [GESA]
  gesap:
    hubs: [GESAP]
  gess:
    mounting: spacer
    intermediate: true
    hubs:
      - GESF
      - GESM
      - { id: GESM-C, onRequest: true, except: [7, 9] }
      - GES2M
      - { id: GES2M-C, onRequest: true }
      - GESA
  ges-lr1:
    mounting: spacer
    intermediate: true
    hubs: [GESF, GESM, { id: GESM-C, onRequest: true, except: [7, 9] }, GESA]
  ges-lr3:
    mounting: spacer
    intermediate: true
    hubs: [GES2M, { id: GES2M-C, onRequest: true }]
