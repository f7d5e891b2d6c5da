import { Controller, Get, Param } from "@nestjs/common";
import { priceOf } from "./prices.js";

const ages = new Map<string, number>();
const [a, b] = [String(1), String(2)];
if (ages.has(a)) console.log(ages.get(b) + 1); // REPORT

@Controller()
export class PriceController {
  @Get(":plan")
  price(@Param("plan") plan: string): number {
    return priceOf(plan);
  }
}
