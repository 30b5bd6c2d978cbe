// Two ropes pull on a crate. Adds the forces as vectors.
import { all, create } from "mathjs";
import { installSigFloat } from "sigfloat/mathjs";

const math = installSigFloat(create(all));
const { sf } = math;

const pull = (size, angle) => math.multiply(sf(size), [math.cos(sf(angle)), math.sin(sf(angle))]);
const net = math.add(pull("53.0 N", "20.0 deg"), pull("34.0 N", "63.0 deg"));

console.log(`net force: ${math.format(net)}`);
console.log(`size: ${math.norm(net)}`);
console.log(`direction: ${math.atan2(net[1], net[0]).to("deg")}`);
