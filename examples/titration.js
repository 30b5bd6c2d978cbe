// The mean and the standard deviation of four titration volumes.
import { all, create } from "mathjs";
import { installSigFloat } from "sigfloat/mathjs";

const math = installSigFloat(create(all));

const volumes = ["24.35 mL", "24.62 mL", "24.18 mL", "24.51 mL"].map((volume) => math.sf(volume));

console.log(`mean: ${math.mean(volumes)}`);
console.log(`standard deviation: ${math.std(volumes)}`);
