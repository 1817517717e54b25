# docs/search.md describes the entries.
rotex-gs:
  name: ROTEX GS
  owner: KTR
  also: [KTR GS]
  series: trasco-es/gesf
  figures:
    dimensions: rotex-gs
    ratings: rotex-gs-ratings
    variants: { inClampingHub: trasco-es/gesm }
  sources:
    KTR 45510 (2012): https://manuals.online/ktr/industrial-equipment/rotex-gs/user-manual/143vi
    KTR 45510 (2020): https://manualshive.com/en/manual/ktr-group/rotex-gs/2008255?page=5
rotex:
  name: ROTEX
  owner: KTR
  series: trasco/gr
  sizes: [19, 24, 28, 38, 42, 48, 55, 65, 75]
  sources:
    KTR ROTEX ZR: https://manualshive.com/ru/manual/ktr/rotex-zr/2008214?page=8
bowex:
  name: BoWex
  owner: KTR
  series: sitex/gd
  sizes: [14, 19, 24, 28, 32, 38, 42, 45, 48, 65, 80, 100, 125]
  sources:
    KTR BoWex: https://manualshive.com/en/manual/ktr-group/bowex-junior-plug-in/2008234?page=19
n-bipex:
  name: N-BIPEX
  owner: Flender
  series: trasco/gr
  sizes: [19, 24, 28, 38, 42, 48, 55, 65, 75, 90]
  sources:
    Flender N-BIPEX BNT: https://manualshive.com/en/manual/flender/n-bipex-bnt/n-bipex-bnt_assembly-and-operating-instructions-manual_2303811-44.html
n-eupex:
  name: N-EUPEX
  owner: Flender
  also: [EUPEX]
lovejoy-l:
  name: Lovejoy L
  owner: Lovejoy
  also: [Lovejoy]
  code: 'L-?\d{3}'
  series: trasco/gr
  capacity:
    tables: { l-type-miniature: trasco-es/gesm, l-type: trasco/gr }
  sources:
    Rathi L: https://github.com/foresitegroup/Rathi/blob/e28e9d4/l.php
hrc:
  name: HRC
  series: trasco/gr
  capacity:
    tables: { hrc: trasco/gr }
    variants: { inTaperBush: trasco/grb }
  sources:
    Rathi RFC: https://github.com/foresitegroup/Rathi/blob/e28e9d4/rfc.php
    Renold Spiderflex: https://github.com/ArtemFilin1990/Mar/blob/7b871a5/katalog-muft-i-vtulok-renold.md
oldham:
  name: Oldham
