// What a build inlines is an ordinary dependency here, so that `npm start` can install it without the
// build and test tools. Whoever installs the packed package has no need of it.
module.exports.hooks = {
  beforePacking({ inlinedDependencies = [], dependencies = {}, ...manifest }) {
    const isNeeded = ([name]) =>
      inlinedDependencies !== true && !inlinedDependencies.includes(name);
    return {
      ...manifest,
      dependencies: Object.fromEntries(Object.entries(dependencies).filter(isNeeded)),
    };
  },
};
