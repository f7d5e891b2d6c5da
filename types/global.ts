import "./map-has";
import "./object-has-own";
import "./object-iteration";
