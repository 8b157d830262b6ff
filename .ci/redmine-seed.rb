# Invents the projects that apps/cli/test/pull-redmine.test.ts expects, and returns an API key.
def seed
  Redmine::DefaultData::Loader.load("en") if Redmine::DefaultData::Loader.no_data?
  Setting.rest_api_enabled = "1"
  Setting.login_required = "0"
  Setting.notified_events = []
  admin = User.find_by!(login: "admin")
  admin.update_columns(must_change_passwd: false, firstname: "Private", lastname: "Author")
  User.current = admin

  affected = IssueCustomField.create!(
    name: "Affected version", field_format: "version", is_for_all: true, trackers: Tracker.all
  )
  # The first value of each is on every fourth issue.
  { "Impact" => %w[Outage Nuisance], "Found by" => %w[Customer QA] }.each do |name, values|
    IssueCustomField.create!(
      name: name, field_format: "list", possible_values: values, is_for_all: true,
      trackers: Tracker.all
    )
  end
  Issue.transaction do
    seed_project("shop", 230, affected, is_public: false)
    seed_project("site", 12, affected, is_public: true)
  end
  admin.api_key
end

# One issue a day. Each fifth is a feature, each third is open, and each tenth is rejected.
def seed_project(identifier, size, affected, is_public:)
  project = Project.create!(
    name: identifier, identifier: identifier, is_public: is_public,
    trackers: Tracker.all, enabled_module_names: ["issue_tracking"]
  )
  versions = { "1.0" => "2025-04-07", "2.0" => "2025-08-04", "Next" => nil }.map do |name, date|
    project.versions.create!(name: name, effective_date: date)
  end
  size.times do |at|
    version = versions[at < size / 2 ? 0 : 1]
    issue = project.issues.create!(
      subject: "Private title", description: "Private text", author: User.current,
      tracker: Tracker.find_by!(name: at % 5 == 4 ? "Feature" : "Bug"),
      fixed_version: version, is_private: is_public && at >= 10
    )
    issue.custom_values.find_or_initialize_by(custom_field: affected).update!(value: version.id)
    IssueCustomField.where(field_format: "list").each do |field|
      value = field.possible_values[at % 4 == 0 ? 0 : 1]
      issue.custom_values.find_or_initialize_by(custom_field: field).update!(value: value)
    end
    status = IssueStatus.find_by!(name: at % 10 == 1 ? "Rejected" : at % 3 == 0 ? "New" : "Closed")
    created = Time.utc(2025, 1, 6, 9) + at.days
    closed = created + 2.hours if status.is_closed?
    issue.update_columns(
      status_id: status.id, created_on: created, updated_on: closed || created, closed_on: closed
    )
  end
  versions.first(2).each { |version| version.update!(status: "closed") }
end
