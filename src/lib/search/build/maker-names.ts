/**
 * Other makers of couplings and their ranges. The search knows nothing of these but that a type
 * name follows them. The list is model-written, and holds no name that is also an ordinary word.
 */
export const MAKER_NAMES = `
  Baldor, Bibby, Centa, Chiaravalli, ComInTec, Dodge, Enemac, Falk, Fenner, Flender,
  Gerwah, Huco, Jakob, Jaure, John Crane, KBK, Kop-Flex, KTR, Lovejoy, Mädler, Maedler,
  Magnaloy, Martin, Mayr, Miki Pulley, Miki, Misumi, NBK, Norelem, R+W, Rathi, Renold,
  Rexnord, Ringfeder, Ringspann, Ruland, SKF, Stieber, Stromag, Sungil, TB Wood's, Tschan,
  Tsubaki, Voith, Vulkan, Zero-Max, Arpex, Bipex, Centaflex, Dura-Flex, Fenaflex, Gearex,
  Nor-Mex, Para-Flex, Periflex, Poly-Norm, Radex, Radex-N, Revolex, Rigiflex, ROBA,
  ROBA-DS, ROBA-ES, Rupex, Smartflex, Spidex, Starflex, Steelflex, Sure-Flex, Toolflex,
  Wrapflex, Zapex`
  .trim()
  .split(/,\s+/);
