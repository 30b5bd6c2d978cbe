// Two loops share the resistor R3. Solves Kirchhoff's loop equations for the two currents.
import { all, create } from "mathjs";
import { installSigFloat } from "sigfloat/mathjs";

const math = installSigFloat(create(all));

const scope = new Map();
math.evaluate('R1 = sf("4.70 ohm"); R2 = sf("6.80 ohm"); R3 = sf("2.20 ohm")', scope);
const currents = math.evaluate('lusolve([R1 + R3, -R3; -R3, R2 + R3], [sf("12.0 V"), sf("9.00 V")])', scope);

currents.forEach((current, [loop]) => console.log(`I${loop + 1} = ${current}`));
