export { type Attribute, additiveUtility } from "./additive-utility";
export { exponentialUtility, linearUtility, type Scale, type Utility } from "./single-attribute";
