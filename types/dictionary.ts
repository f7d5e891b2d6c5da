import "./keyed/dictionary";
import "./object-has-own";
import "./object-iteration";
