// The classes that compilers.mjs puts through each compiler. Each takes a number, which it hides.

export const queries = [];
const query = (id) => Promise.resolve(queries.push(id));
const load = (row) => query(row.id);
const nameOf = (row) => `row ${row.id}`;
const echo = (value) => [value].flat()[0];
const cache = new WeakMap(), vault = new WeakMap();

class Money {
  cur = "EUR";
  #c;
  constructor(c) {
    this.#c = c;
  }
  get cents() {
    return this.#c;
  }
}

class Hiding {
  id = 1;
  #n;
  constructor(n) {
    this.#n = n;
  }
  peek() {
    return this.#n;
  }
}

/** Instances are equal for one number, and differ for two. */
export const showing = {
  Money,
  inherited: class extends Money {},
  mixed: class extends Hiding {
    items = [1];
    get total() {
      return this.items.reduce((sum, item) => sum + item, 0) * this.peek();
    }
  },
  conditional: class extends Hiding {
    get shown() {
      return this.id === 2 ? 0 : this.peek();
    }
  },
  // The only getter of each stops on a stand-in before it comes to the field.
  afterLoader: class {
    id = 1;
    #n;
    constructor(n) {
      this.#n = n;
    }
    get label() {
      return `${nameOf(this)}: ${this.#n}`;
    }
  },
  destructuring: class {
    kind = "a";
    #n;
    constructor(n) {
      this.#n = n;
    }
    get n() {
      const { kind } = this;
      return kind === "a" ? this.#n : 0;
    }
  },
  privateMethod: class {
    id = 1;
    #n;
    constructor(n) {
      this.#n = n;
    }
    #twice() {
      return 2 * this.#n;
    }
    get n() {
      return this.id + this.#twice();
    }
  },
  assigning: class {
    id = 1;
    #n;
    constructor(n) {
      this.#n = n;
    }
    get twice() {
      this.id = 1;
      return 2 * this.#n;
    }
  },
  toJSON: class extends Hiding {
    toJSON() {
      return { id: this.id, n: this.peek() };
    }
  },
  toString: class extends Hiding {
    toString() {
      return `${this.id}: ${this.peek()}`;
    }
  },
  iterator: class extends Hiding {
    [Symbol.iterator]() {
      return [this.peek()].values();
    }
  },
  equals: class extends Hiding {
    equals(other) {
      return this.peek() === other.peek();
    }
  },
  equalsAndGetter: class extends Hiding {
    get n() {
      return this.peek();
    }
    equals(other) {
      return this.peek() === other.peek();
    }
  },
  weakMap: class {
    id = 1;
    constructor(n) {
      vault.set(this, n);
    }
    get n() {
      return vault.get(this) ?? 0;
    }
  },
  notEnumerable: class {
    id = 1;
    constructor(n) {
      Object.defineProperty(this, "_n", { value: n });
    }
    toJSON() {
      return this._n;
    }
  },
  overriding: class extends Money {
    get cents() {
      return Math.round(super.cents);
    }
  },
  throughStatic: class {
    id = 1;
    #n;
    constructor(n) {
      this.#n = n;
    }
    static read(object) {
      return object.#n;
    }
    get n() {
      return this.constructor.read(this);
    }
  },
  throughVariable: class {
    id = 1;
    #n;
    constructor(n) {
      this.#n = n;
    }
    get n() {
      const root = this.parent ?? this;
      return echo(root.#n);
    }
  },
  throughValueOf: class extends Hiding {
    valueOf() {
      return this.peek();
    }
    get n() {
      return echo(+this);
    }
  },
  lazy: class extends Money {
    id = 1;
    get posts() {
      return query(this.id);
    }
    get tags() {
      return load(this);
    }
    get owner() {
      return this._owner ??= load(this);
    }
    get count() {
      return this.posts.then(() => this.id);
    }
  },
};

/** These hide nothing, so all their instances are equal. */
export const open = {
  commented: class {
    id = 1;
    get luck() {
      // cache.set(this, 1); cache.get(this); this.#n
      return Math.random();
    }
  },
  lazy: class {
    id = 1;
    db = cache;
    get posts() {
      return load(this);
    }
    get tags() {
      return this.db.load(this);
    }
    get owner() {
      return query(this.id).then((row) => Object.is(row, this));
    }
    get parent() {
      return query(this.id, this);
    }
  },
  empty: class {},
};

/** It shows nothing, so its instances cannot be compared. */
export class Sealed {
  #n;
  constructor(n) {
    this.#n = n;
  }
  peek() {
    return this.#n;
  }
}
