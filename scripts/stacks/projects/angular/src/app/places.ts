import { NgClass, NgFor, NgIf, NgOptimizedImage, NgStyle, NgTemplateOutlet, SlicePipe } from "@angular/common";
import { Component, Directive, Input, input, model, output, Pipe, signal, type PipeTransform } from "@angular/core";
import { FormControl, FormsModule, ReactiveFormsModule } from "@angular/forms";

interface User {
  name: string;
  tags: string[];
  control: FormControl<string | null>;
}

@Component({ selector: "app-card, card, tr[app-row]", template: "" })
export class Card {
  readonly user = input<User>({} as User);
  readonly label = model("");
  readonly picked = output<string>();
  @Input() title = "";
}

@Directive({ selector: "[appTip]" })
export class Tip {
  @Input() appTip = "";
  @Input() value = "";
}

@Pipe({ name: "initial" })
export class Initial implements PipeTransform {
  transform(text: string, after = ""): string {
    return text.charAt(0) + after;
  }
}

@Component({
  selector: "app-places",
  imports: [
    Card,
    Tip,
    Initial,
    SlicePipe,
    FormsModule,
    ReactiveFormsModule,
    NgClass,
    NgFor,
    NgIf,
    NgOptimizedImage,
    NgStyle,
    NgTemplateOutlet,
  ],
  templateUrl: "./places.html",
})
export class Places {
  readonly users = new Map<string, User>();
  readonly texts = new Map<string, string>();
  readonly id = String(1);
  readonly otherId = String(2);
  readonly flag = Boolean(1);
  readonly someUser = {} as User;
  readonly someText = String(3);
  readonly counts: Record<string, number> = {};
  readonly chosen = signal(this.someUser);
  selected = this.someUser;
  form = { text: "" };

  greet(user: User | { name: string }): string {
    return user.name;
  }
}
