import { NgIf } from "@angular/common";
import { Component, signal } from "@angular/core";

const ages = new Map<string, number>();
const [a, b] = [String(1), String(2)];
if (ages.has(a)) console.log(ages.get(b) + 1); // REPORT

@Component({ selector: "app-ages", imports: [NgIf], templateUrl: "./ages.html" })
export class Ages {
  readonly ages = ages;
  readonly a = a;
  readonly b = b;
  readonly ids = [a, b];
  readonly chosen = signal(a);
  readonly form = new URLSearchParams();
}

// prettier-ignore
@Component({
  selector: "app-inline",
  template: `
    <p>{{ ages.has(a) && ages.get(a) + 1 }}</p>
    <p>{{ ages.has(a) && ages.get(b) + 1 }}</p><!-- REPORT -->
  `,
})
export class Inline extends Ages {}
