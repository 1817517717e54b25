terms:
  inKeyedHub: keyed hub
  inClampingHub: clamping hub
  inTaperBush: taper bush
  withNitrile: NBR spider
  withUrethane: urethane spider
  withHytrel: Hytrel spider

tables:
  rotex-gs:
    title: Dimensions and bores of KTR's ROTEX GS
    note: KTR's figures, not SIT's, from KTR's manual 45510. The dimensions are of its 2012 edition, the bores of its 2020 edition.
    columns:
      size:
      outerDiameter:
      length:
      hubLength:
      gap:
      spiderWidth:
      clearance:
      boreMax.inKeyedHub:
      boreMax.inClampingHub:
    identities: [length = 2*hubLength + gap, gap = spiderWidth + 2*clearance]
  rotex-gs-ratings:
    title: Torques of KTR's ROTEX GS
    note: KTR's figures, not SIT's, from KTR's manual 45510, 2020 edition. The 2012 edition gives lower torques for size 19.
    keys: [size, hardness]
    columns:
      size:
      hardness:
      nominalTorque:
  hrc:
    title: Torques and bores of HRC-type couplings
    note: Many makers build this type. These are Rathi's figures for its RFC, not SIT's. Renold's Spiderflex has the same bores and torques, with 32 Nm for size 70, but some other dimensions.
    columns:
      size:
      nominalTorque:
      boreMax.inKeyedHub:
      boreMax.inTaperBush:
      outerDiameter:
  l-type:
    title: Torques and bores of Rathi's L-type couplings
    note: These are Rathi's figures for its lookalike with the same size names, not Lovejoy's and not SIT's. They serve only to identify a size, and L090 is not among them.
    columns: &l-type
      size:
      nominalTorque.withNitrile:
      nominalTorque.withUrethane:
      nominalTorque.withHytrel:
      boreMax:
      outerDiameter:
  l-type-miniature:
    title: Torques and bore of Rathi's L035
    columns: *l-type
