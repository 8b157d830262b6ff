# Seeds Redmine and serves it on a free loopback port. Run it in Redmine's folder. Once it listens,
# it writes its address and its API keys to site.json in the folder given.
scratch = ARGV.fetch(0)
File.write("#{scratch}/pid", Process.pid)

# Before Rails, whose bundle lists no web server.
require "webrick"
require "./config/environment"
require "rack/handler/webrick"
require_relative "redmine-seed"

keys = seed
options = { Host: "127.0.0.1", Port: 0, AccessLog: [] }
Rack::Handler::WEBrick.run(Rails.application, **options) do |server|
  trap("TERM") { server.shutdown }
  site = { origin: "http://127.0.0.1:#{server.config[:Port]}", **keys }
  File.write("#{scratch}/site.json", site.to_json)
end
