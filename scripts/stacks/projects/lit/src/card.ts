import { LitElement, type PropertyValues } from "lit";

export class Card extends LitElement {
  heading = "";
  count = 0;

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (changed.has("count")) changed.get("count")?.toFixed();
    // @ts-expect-error a misspelt property
    changed.has("cuont");
    this.log(changed);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has("heading") || changed.has(this.heading)) this.count = changed.get("count");
    this.log(changed);
  }

  protected override firstUpdated(changed: Map<string, unknown>): void {
    if (changed.has("heading")) super.firstUpdated(changed);
  }

  private log(changed: ReadonlyMap<PropertyKey, unknown>): string[] {
    return [...changed.keys()].map(String);
  }
}
