// Sizes follow the SI Brochure (9th edition) and NIST SP 811; the measured ones are from CODATA 2022.

export interface UnitRow {
  readonly symbol: string;
  /** Spelled-out names, in any case and with a plural -s. The first is the one shown. */
  readonly names: string;
  /** A factor (a decimal, a ratio, or a multiple of pi) and the earlier units that it multiplies. */
  readonly size: string;
  /** Other case-sensitive symbols. */
  readonly aliases?: string;
  /** The prefixes that it takes: all, or those listed. */
  readonly prefixes?: string;
  /** The figures of a size that is measured. */
  readonly figures?: number;
  /** For a temperature scale, its distance from absolute zero in its own degrees. */
  readonly offset?: string;
  /** A variable of this name always wins, and in a map of units only the symbol names it. Every new row sets this. */
  readonly unreserved?: true;
}

const ALL = { prefixes: "all" };
const DALTON = { size: "1.66053906892e-27 kg", figures: 12 };

export const BASE_UNITS: readonly UnitRow[] = [
  { symbol: "m", names: "metre, meter", size: "1 m", ...ALL },
  { symbol: "g", names: "gram, gramme, gm", size: "0.001 kg", ...ALL },
  { symbol: "s", names: "second, sec", size: "1 s", ...ALL },
  { symbol: "A", names: "ampere, amp", size: "1 A", ...ALL },
  { symbol: "K", names: "kelvin, degree kelvin, degrees kelvin", size: "1 K", aliases: "°K degK", ...ALL },
  { symbol: "mol", names: "mole, mol", size: "1 mol", ...ALL },
  { symbol: "cd", names: "candela", size: "1 cd", ...ALL },
  { symbol: "dB", names: "decibel", size: "1 dB", unreserved: true },
];

// prettier-ignore
export const DERIVED_UNITS: readonly UnitRow[] = [
  { symbol: "rad", names: "radian, rad", size: "1", ...ALL },
  { symbol: "sr", names: "steradian", size: "1", ...ALL },
  { symbol: "Hz", names: "hertz", size: "1 s-1", ...ALL },
  { symbol: "N", names: "newton", size: "1 kg m s-2", ...ALL },
  { symbol: "Pa", names: "pascal", size: "1 N m-2", ...ALL },
  { symbol: "J", names: "joule", size: "1 N m", ...ALL },
  { symbol: "W", names: "watt", size: "1 J s-1", ...ALL },
  { symbol: "C", names: "coulomb", size: "1 A s", ...ALL },
  { symbol: "V", names: "volt", size: "1 W A-1", ...ALL },
  { symbol: "F", names: "farad", size: "1 C V-1", ...ALL },
  { symbol: "Ω", names: "ohm", size: "1 V A-1", aliases: "ohm ohms Ohm", ...ALL },
  { symbol: "S", names: "siemens", size: "1 A V-1", ...ALL },
  { symbol: "Wb", names: "weber", size: "1 V s", ...ALL },
  { symbol: "T", names: "tesla", size: "1 Wb m-2", ...ALL },
  { symbol: "H", names: "henry, henries", size: "1 Wb A-1", ...ALL },
  { symbol: "lm", names: "lumen", size: "1 cd", ...ALL },
  { symbol: "lx", names: "lux", size: "1 lm m-2", ...ALL },
  { symbol: "Bq", names: "becquerel", size: "1 s-1", ...ALL },
  { symbol: "Gy", names: "gray", size: "1 J kg-1", ...ALL },
  { symbol: "Sv", names: "sievert", size: "1 J kg-1", ...ALL },
  { symbol: "kat", names: "katal", size: "1 mol s-1", ...ALL },

  { symbol: "Δ°C", names: "Celsius degree", size: "1 K", aliases: "deltaC Δ℃ ΔdegC C°" },
  { symbol: "Δ°F", names: "Fahrenheit degree", size: "5/9 K", aliases: "deltaF Δ℉ ΔdegF F°" },
  { symbol: "°C", names: "degree Celsius, degrees Celsius, celsius, centigrade, degrees centigrade, degree C, degrees C, deg C, degC, ° C", size: "1 K", aliases: "℃ °c", offset: "273.15" },
  { symbol: "°F", names: "degree Fahrenheit, degrees Fahrenheit, fahrenheit, degree F, degrees F, deg F, degF, ° F", size: "5/9 K", aliases: "℉ °f", offset: "459.67" },

  { symbol: "min", names: "minute, min", size: "60 s" },
  { symbol: "h", names: "hour, hr", size: "60 min" },
  { symbol: "day", names: "day", size: "24 h", aliases: "d" },
  { symbol: "week", names: "week, wk", size: "7 day" },
  { symbol: "yr", names: "year, yr", size: "365.25 day", aliases: "y", prefixes: "k M G" },

  { symbol: "in", names: "inch, inches", size: "2.54 cm" },
  { symbol: "ft", names: "foot, feet", size: "12 in" },
  { symbol: "yd", names: "yard, yd", size: "3 ft" },
  { symbol: "mi", names: "mile", size: "5280 ft" },
  { symbol: "nmi", names: "nautical mile", size: "1852 m" },
  { symbol: "Å", names: "angstrom, ångström", size: "1e-10 m" },
  { symbol: "au", names: "astronomical unit", size: "149597870700 m", aliases: "AU" },
  { symbol: "ly", names: "light-year, light year, lightyear", size: "9460730472580800 m" },
  { symbol: "pc", names: "parsec", size: "648000/pi au", prefixes: "k M G" },
  { symbol: "ha", names: "hectare", size: "10000 m2" },
  { symbol: "acre", names: "acre", size: "43560 ft2" },
  { symbol: "barn", names: "barn", size: "1e-28 m2", prefixes: "f p n µ m", unreserved: true },

  { symbol: "L", names: "litre, liter", size: "0.001 m3", aliases: "l", ...ALL },
  { symbol: "cc", names: "cc", size: "1 cm3" },
  { symbol: "gal", names: "gallon, gal", size: "231 in3" },
  { symbol: "qt", names: "quart, qt", size: "1/4 gal" },
  { symbol: "pt", names: "pint", size: "1/2 qt" },
  { symbol: "cup", names: "cup", size: "1/2 pt" },
  { symbol: "floz", names: "fluid ounce, fl oz, fl. oz", size: "1/8 cup" },
  { symbol: "tbsp", names: "tablespoon, tbsp", size: "1/2 floz" },
  { symbol: "tsp", names: "teaspoon, tsp", size: "1/3 tbsp" },

  { symbol: "lb", names: "pound, lb", size: "0.45359237 kg", aliases: "lbm" },
  { symbol: "oz", names: "ounce", size: "1/16 lb" },
  { symbol: "ton", names: "short ton, ton", size: "2000 lb" },
  { symbol: "t", names: "tonne, metric ton", size: "1000 kg" },
  { symbol: "carat", names: "carat", size: "0.2 g", unreserved: true },
  { symbol: "slug", names: "slug", size: "9.80665/0.3048 lb" },
  { symbol: "u", names: "unified atomic mass unit", ...DALTON },
  { symbol: "amu", names: "atomic mass unit, amu", ...DALTON },
  { symbol: "Da", names: "dalton", ...DALTON, prefixes: "k M G" },

  { symbol: "dyn", names: "dyne", size: "1e-5 N" },
  { symbol: "lbf", names: "pound-force, pounds-force, pound force, pounds force", size: "9.80665 lb m s-2" },
  { symbol: "atm", names: "atmosphere, atm", size: "101325 Pa" },
  { symbol: "bar", names: "bar", size: "100000 Pa", prefixes: "µ m k M" },
  { symbol: "torr", names: "torr", size: "1/760 atm", aliases: "Torr", prefixes: "µ m" },
  { symbol: "mmHg", names: "millimetre of mercury, millimetres of mercury, millimeters of mercury, mm Hg, mmHg", size: "1 torr" },
  { symbol: "cmHg", names: "centimetre of mercury, cm Hg", size: "10 torr" },
  { symbol: "inHg", names: "inch of mercury, inches of mercury, in Hg, in. Hg", size: "25.4 torr" },
  { symbol: "psi", names: "pound per square inch, pounds per square inch, psi", size: "1 lbf in-2" },

  { symbol: "erg", names: "erg", size: "1e-7 J" },
  { symbol: "cal", names: "calorie", size: "4.184 J", prefixes: "m k M" },
  { symbol: "Cal", names: "food calorie", size: "1000 cal" },
  { symbol: "eV", names: "electronvolt, electron volt, electron-volt", size: "1.602176634e-19 J", ...ALL },
  { symbol: "Wh", names: "watt-hour, watt hour", size: "1 W h", prefixes: "m k M G T" },
  { symbol: "Btu", names: "British thermal unit, Btu", size: "1055.05585262 J" },
  { symbol: "E_h", names: "hartree", size: "4.3597447222060e-18 J", figures: 14 },
  { symbol: "hp", names: "horsepower", size: "550 ft lbf s-1" },
  { symbol: "VA", names: "volt-ampere", size: "1 V A", prefixes: "k M", unreserved: true },

  { symbol: "M", names: "molar", size: "1 mol L-1", prefixes: "f p n µ m" },
  { symbol: "molal", names: "molal", size: "1 mol kg-1" },
  { symbol: "mph", names: "mile per hour, mph", size: "1 mi h-1" },
  { symbol: "knot", names: "knot", size: "1 nmi h-1", aliases: "kn" },
  { symbol: "c_0", names: "speed of light", size: "299792458 m s-1" },
  { symbol: "dpt", names: "dioptre, diopter", size: "1 m-1" },
  { symbol: "gauss", names: "gauss", size: "1e-4 T" },
  { symbol: "poise", names: "poise", size: "0.1 Pa s" },
  { symbol: "cP", names: "centipoise", size: "0.01 poise" },
  { symbol: "Ci", names: "curie", size: "3.7e10 Bq", prefixes: "p n µ m k M" },
  { symbol: "rem", names: "rem", size: "0.01 Sv", prefixes: "µ m" },

  { symbol: "deg", names: "degree, deg", size: "pi/180", aliases: "°" },
  { symbol: "arcmin", names: "arcminute", size: "1/60 deg", aliases: "′" },
  { symbol: "arcsec", names: "arcsecond", size: "1/60 arcmin", aliases: "″" },
  { symbol: "rev", names: "revolution, rev", size: "360 deg" },
  { symbol: "rpm", names: "revolution per minute, rpm", size: "1 rev min-1" },
  { symbol: "%", names: "percent, per cent", size: "0.01" },
  { symbol: "ppm", names: "part per million, parts per million, ppm", size: "1e-6" },
  { symbol: "ppb", names: "part per billion, parts per billion, ppb", size: "1e-9" },
];

/** Symbol, name and power of ten. */
// prettier-ignore
export const PREFIXES: readonly (readonly [string, string, number])[] = [
  ["k", "kilo", 3], ["m", "milli", -3], ["c", "centi", -2], ["µ", "micro", -6], ["n", "nano", -9], ["M", "mega", 6],
  ["G", "giga", 9], ["p", "pico", -12], ["f", "femto", -15], ["T", "tera", 12], ["d", "deci", -1], ["h", "hecto", 2],
  ["da", "deca", 1], ["P", "peta", 15], ["E", "exa", 18], ["Z", "zetta", 21], ["Y", "yotta", 24], ["R", "ronna", 27],
  ["Q", "quetta", 30], ["a", "atto", -18], ["z", "zepto", -21], ["y", "yocto", -24], ["r", "ronto", -27],
  ["q", "quecto", -30],
];
