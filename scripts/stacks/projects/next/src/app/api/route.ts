import type { NextRequest } from "next/server";
import { priceOf } from "@/prices";

export function GET({ nextUrl: { searchParams } }: NextRequest) {
  return Response.json(searchParams.has("paid") ? priceOf(searchParams.get("plan")!) : 0);
}
