import { PreconditionError } from "../engine/errors.ts";
import { snapPeaContent } from "../engine/formats/triangulation/snappea.ts";
import { writeSnapPea } from "../engine/formats/triangulation/snappea-writer.ts";
import { triangulationContent } from "../engine/packet/content.ts";
import type { PacketContent } from "../engine/packet/packet.ts";
import { TriangulationBuilder } from "../engine/triangulation/builder.ts";
import type { Triangulation } from "../engine/triangulation/triangulation.ts";

/**
 * A draft is the mutable triangulation that scripts expect, over immutable values. A run of gluings goes into one
 * builder, so that assembling n simplices takes time in n and not in n².
 */
export class Draft {
  /** Only a SnapPea triangulation has a name. */
  readonly snapPeaName: string | null;
  #value: Triangulation | null;
  #builder: TriangulationBuilder | null = null;
  #gluingChanges = 0;
  #hasLocks: boolean;
  onChange: (() => void) | undefined;

  constructor(value: Triangulation, snapPeaName: string | null = null) {
    this.#value = value;
    this.#hasLocks = value.locks !== undefined;
    this.snapPeaName = snapPeaName;
  }

  get value(): Triangulation {
    return (this.#value ??= this.#builder!.build());
  }

  get size(): number {
    return (this.#value ?? this.#builder!).size;
  }

  get hasLocks(): boolean {
    return this.#hasLocks;
  }

  /** The number of changes after which faces have other numbers. */
  get gluingChanges(): number {
    return this.#gluingChanges;
  }

  /** The value as a plain triangulation, without SnapPea's curves and fillings. */
  get plain(): Triangulation {
    const { value } = this;
    return value.peripheral ? value.derived("script plain", () => value.withPeripheral(undefined)) : value;
  }

  get content(): PacketContent {
    if (this.snapPeaName === null) return triangulationContent(this.value);
    return snapPeaContent(this.size > 0 ? writeSnapPea(this.value, this.snapPeaName) : "");
  }

  /** A skeleton stands for the present faces. It is refused once the gluings change, as their numbers would be wrong. */
  get skeleton(): Skeleton {
    const changes = this.#gluingChanges;
    return () => {
      if (changes === this.#gluingChanges) return this.value;
      throw new PreconditionError("The triangulation has changed since this face or component was taken.");
    };
  }

  /** Makes another draft of the same value, which later changes to this one do not reach. */
  clone(): Draft {
    return new Draft(this.value, this.snapPeaName);
  }

  replace(value: Triangulation, keepsGluings = false): void {
    if (value === this.#value) return;
    this.#value = value;
    this.#hasLocks = value.locks !== undefined;
    this.#builder = null;
    if (!keepsGluings) this.#gluingChanges++;
    this.onChange?.();
  }

  /** Changes the gluings through a builder, which does not look at locks. */
  build<Result>(change: (builder: TriangulationBuilder) => Result): Result {
    const result = change((this.#builder ??= TriangulationBuilder.from(this.value)));
    this.#value = null;
    this.#gluingChanges++;
    this.onChange?.();
    return result;
  }
}

export type Skeleton = () => Triangulation;
