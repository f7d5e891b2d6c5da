import { prices } from "@/prices";
import { Age } from "./narrows";

export default function Page() {
  return Object.keys(prices).map((plan) => <Age key={plan} />);
}
